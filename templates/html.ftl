<#-- The whole HTML file. -->
<#import "parts.ftl" as parts>
<#assign several = project.beams?size != 1>
<#assign title = parts.title()>
<#macro links list>
<#list list as part>
<a href="#${part.name}">${part.title}</a>
</#list>
</#macro>
<#macro sections list>
<#list list as part>
<#if part?is_first || !part.runsOn><section class="${part.name}-page"><#if part.name != "cover"><header><@parts.titleBlock parts.scope() false/></header></#if><div class="body"></#if>
<@parts.part part/>
<#if part?is_last || !list[part?counter].runsOn></div></section></#if>
</#list>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${title}</title>
<style>
<@parts.fontFaces/>
<#include "sheet.css" parse=false>
<#include "package.css" parse=false>
<#include "html.css" parse=false>
</style>
</head>
<body>
<nav aria-label="Contents">
<p class="name">${title}</p>
<@links front/>
<#list project.hasSheets?then(project.beams, []) as beam>
<details<#if !several> open="open"</#if>>
<summary><a href="#${beam.anchor}">${beam.id}</a> <#if beam.exercise><span>exercise</span><#else><span class="${beam.passes?then("passing", "failing")}">${beam.passes?then("pass", "FAIL")}</span></#if></summary>
<#list beam.headings as part>
<a href="#${part.anchor}">${part.number}&#160; ${part.title}</a>
</#list>
</details>
</#list>
<@links back/>
</nav>
<main>
<@sections front/>
<#list sheets as sheet>
<section><header><@parts.titleBlock beamId=sheet.summary.id ruled=!sheet.standard??/></header><div class="body">
<@parts.beam sheet/>
</div></section>
</#list>
<@sections back/>
</main>
</body>
</html>
