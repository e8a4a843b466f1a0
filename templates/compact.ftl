<#-- A beam's sheet in the compact style: a line a step, with the inputs run together. -->
<#import "parts.ftl" as parts>
<#import "rows.ftl" as rows>

<#macro inputs given>
<@rows.line "input" "Given"><#list given as row><#if web && row.anchor?has_content><span id="${row.anchor}"></span></#if>${row.title}: ${row.value}<#if row.assumed> <i>(assumed)</i></#if><#sep>; </#list></@rows.line>
</#macro>

<#macro block list>
<#list list?filter(row -> row.kind() != "input") as row><@rows[row.kind()] row/></#list>
<#local given = list?filter(row -> row.kind() == "input")>
<#if given?has_content><@inputs given/></#if>
</#macro>

<#macro closing sheet>
<div class="keep">
<@rows.heading sheet.summary.closing/>
<@rows.line "unchecked" "Not shown">Each rule is shown only where it fails or is nearest to failing. The full sheet has every place.</@rows.line>
</div>
<#list sheet.warnings as warning><@rows.note warning/></#list>
<@rows.line "unchecked last" "Not checked"><#list sheet.notChecked as item>${item}<#sep> </#list></@rows.line>
</#macro>

<#macro beam sheet>
<div class="compact">
<@parts.opening sheet.summary/>
<#list sheet.blocks as each>
<#if each[0].kind() == "heading"><div class="keep"><@block each/></div><#else><@block each/></#if>
</#list>
<@closing sheet/>
</div>
</#macro>
