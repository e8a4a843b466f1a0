<#-- One document of the PDF: a beam's sheet or, without one, a run of other parts. -->
<#import "parts.ftl" as parts>
<#assign cover = !sheet?? && run[0].name == "cover">
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<title>${parts.title()}</title>
<style>
<#include "sheet.css" parse=false>
<#if !sheet??><#include "package.css" parse=false></#if>
<#include "pdf.css" parse=false>
<#if cover>@page { margin-top: 33pt; border-top: 0.8pt solid #000; }<#elseif !sheet??>@page { margin-top: 73pt; }<#elseif sheet.standard??>@page { margin-top: 67pt; @bottom-left { content: "Calculated by Beamsheet. Clauses are of IS 456 unless another code is named; 13920 is IS 13920."; font-size: 7pt; color: #444; vertical-align: top; padding-top: 3pt; } }</#if>
</style>
</head>
<body<#if sheet?? && sheet.abridged> class="abridged"</#if>>
<#if sheet??>
<@parts.titleBlock beamId=sheet.summary.id ruled=!sheet.standard??/>
<@parts.beam sheet/>
<#else>
<#if !cover><@parts.titleBlock parts.scope() false/></#if>
<#list run as part><@parts.part part/></#list>
</#if>
</body>
</html>
