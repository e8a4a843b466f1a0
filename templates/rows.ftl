<#-- The rows of a sheet: one macro for each kind, named after it. -->

<#macro line class reference="" result="" anchor="">
<div class="row ${class}"<#if web && anchor?has_content> id="${anchor}"</#if>><div class="ref"><@clauses reference/></div><div class="calc"><#nested></div><div class="result">${result}</div></div>
</#macro>

<#-- Of several clauses, the last takes a new line, which could otherwise break before its "(d)". -->
<#macro clauses reference>
<#if reference?contains(", ") && reference?ends_with(")")>${reference?keep_before_last(" ")} <br/>${reference?keep_after_last(" ")}<#else>${reference}</#if><#t>
</#macro>

<#macro usedBy links>
<#if web && links?has_content><details class="used"><summary>used by ${links?size}</summary><#list links as link><a href="#${link.anchor}">${link.label}</a><#sep>; </#list></details></#if><#t>
</#macro>

<#function outcome verdict>
<#return verdict.ok?then("OK", "FAIL") + verdict.utilisation?has_content?then(", " + verdict.utilisation, "")>
</#function>

<#macro remedy verdict>
<#if verdict.remedy?has_content><div class="remedy"><b>Remedy:</b> ${verdict.remedy}</div></#if><#t>
</#macro>

<#macro heading row>
<#if row.level == 1>
<h2 id="${row.anchor}"><span class="number">${row.number} </span>${row.title}</h2>
<#else>
<@line "division"><h3>${row.title}</h3></@line>
</#if>
</#macro>

<#macro input row>
<@line "input" row.assumed?then("Default", "Given") row.lengthy?then("", row.value) row.anchor>${row.title}<#if row.lengthy>: ${row.value}</#if><#if row.assumed> <i>(assumed)</i></#if><@usedBy row.usedBy/></@line>
</#macro>

<#macro working row>
<#local remarked = row.remark?has_content>
<@line "step" row.reference row.result row.anchor>${row.title}<#if remarked>: <span class="remark">${row.remark}</span></#if> ${row.equation}<@usedBy row.usedBy/></@line>
</#macro>

<#macro mark row>
<#import "audit.ftl" as audit>
<@audit.mark row/>
</#macro>

<#macro decision row>
<@line "decision" row.reference>${row.comparison} → <i>${row.conclusion}</i></@line>
</#macro>

<#macro checked row>
<#local verdict = row.verdict>
<@line "check " + verdict.ok?then("ok", "fail") verdict.reference outcome(verdict) verdict.anchor><b>${verdict.title}:</b> ${row.statement}<@remedy verdict/></@line>
</#macro>

<#macro note row>
<@line "note" row.reference row.warning?then("WARNING", "")>${row.text}</@line>
</#macro>

<#macro table row>
<#local grid>
<div class="scroll"><table class="grid">
<tr><#list row.columns as column><th style="width: ${column.share}%">${column.heading}</th></#list></tr>
<#list row.cells as cells><tr><#list cells as cell><td>${cell}</td></#list></tr></#list>
</table></div>
</#local>
<#local title = row.title + row.continued?then(" (continued)", "")>
<#if row.columns?size <= 5>
<@line "table" row.reference>${title}${grid}</@line>
<#else>
<@line "table" row.reference>${title}</@line>
<div class="across">${grid}</div>
</#if>
</#macro>

<#macro explained row>
<#local words><#if row.why?has_content><span class="why">${row.why}</span> </#if>${row.meaning}<#if row.earlier??> <span class="why">(Why: see <#if web><a href="#${row.earlier.anchor}">${row.earlier.label}</a><#else>${row.earlier.label}</#if>.)</span></#if></#local>
<#if row.ofFigure><div class="across"><div class="lesson">${words}</div></div><#else><@line "explained"><div class="lesson">${words}</div></@line></#if>
</#macro>

<#macro figure row>
<div class="across figure"><div class="scroll">${row.drawing}</div><div class="caption"><b>Figure ${row.number}.</b> ${row.caption}</div></div>
</#macro>

<#macro numbered row>
<#import "standard.ftl" as standard>
<#if row.result?has_content><@standard.line row/><#else><@standard.runIn row/></#if>
</#macro>

<#macro tabulated row>
<#import "standard.ftl" as standard>
<@standard.table row/>
</#macro>

<#macro concluded row>
<#import "conclusions.ftl" as conclusions>
<@conclusions.table row.conclusions/>
</#macro>
