<#-- The whole HTML file of a worksheet with its key. The key is printed only while it is open. -->
<#import "parts.ftl" as parts>
<#macro section part>
<section><header><@parts.titleBlock parts.scope() false/></header><div class="body"><@parts.part part/></div></section>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${parts.title()}</title>
<style>
<@parts.fontFaces/>
<#include "sheet.css" parse=false>
<#include "html.css" parse=false>
<#include "typed.css" parse=false>
</style>
</head>
<body>
<nav aria-label="Contents">
<p class="name">${parts.title()}</p>
<a href="#problems">Problems</a>
<a href="#closed-key">Answer key</a>
</nav>
<main>
<@section front[0]/>
<details id="closed-key" class="key"><summary>Answer key</summary>
<@section front[1]/>
<#list sheets as sheet>
<section><header><@parts.titleBlock sheet.summary.id true/></header><div class="body">
<@parts.beam sheet/>
</div></section>
</#list>
</details>
</main>
</body>
</html>
