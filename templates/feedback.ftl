<#-- One student's marks, as an HTML file or as a document of a PDF. -->
<#import "parts.ftl" as parts>
<#macro titleBlock>
<div class="title-block"><div class="fields">
<@parts.field "project" "Name" page.name/>
<@parts.field "job" "Roll number" page.roll/>
<@parts.field "last" "Marks" page.marks/>
</div></div>
</#macro>
<#macro feedback>
<div class="opening">
<h1>${page.title}</h1>
<p><b>${page.marks} marks<#if page.tally?has_content>: ${page.tally}</#if>.</b>
Each step is worth one mark. A step is <i>carried</i>, and has its mark, if it is right given your earlier values.
Where you chose the size or the bars, the right answers are those for your choice.</p>
</div>
<#list page.problems as problem>
<h2>Problem ${problem.number} – beam ${problem.id}</h2>
<div class="scroll"><table class="grid findings">
<thead><tr><th style="width: 5%">No.</th><th>Step</th><th style="width: 19%">You wrote</th><th style="width: 21%">Right answer</th><th style="width: 12%">Outcome</th><th style="width: 7%">Mark</th></tr></thead>
<#list problem.lines as line>
<#local more = line.comments?has_content || line.step??>
<tbody class="${(line.outcome == "Wrong" || line.outcome == "Unreadable")?then("differs", (line.outcome == "Right")?then("agrees", "carried"))}">
<tr<#if more> class="named"</#if>><td>${line.number}.</td><td>${line.title}</td><td>${setter.withBarsWhole(line.written)}</td><td>${setter.withBarsWhole(line.right)}</td><td><span class="judged whole">${line.outcome}</span></td><td>${line.mark}</td></tr>
<#if more><tr class="said"><td></td><td colspan="5">${line.comments?join(" ")}
<#if line.step??><#local step = setter.working(line.step)>
<div>The working<#if step.reference?has_content> (${step.reference})</#if><#if step.remark?has_content>: <span class="remark">${step.remark}</span></#if> ${step.equation}<div class="equation">${step.result}</div></div>
</#if></td></tr></#if>
</tbody>
</#list>
</table></div>
</#list>
</#macro>
<#if web><!DOCTYPE html></#if>
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<#if web>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
</#if>
<title>${page.title}</title>
<style>
<#if web><@parts.fontFaces/></#if>
<#include "sheet.css" parse=false>
<#include web?then("html.css", "pdf.css") parse=false>
.findings .named td { border-bottom: none; }
.said { color: #333; }
<#if web>main { margin-left: 0; } .findings { min-width: 36rem; }<#else>@page { margin-top: 56pt; }</#if>
</style>
</head>
<body>
<#if web>
<main><section><header><@titleBlock/></header><div class="body"><@feedback/></div></section></main>
<#else>
<@titleBlock/>
<@feedback/>
</#if>
</body>
</html>
