<#-- One beam's sheet as the command 'serve' shows it, a strip at a time. The strip names its macro. -->
<#import "parts.ftl" as parts>
<#import "compact.ftl" as compact>
<#import "standard.ftl" as standard>

<#macro styles scripts>
@font-face { font-family: Sheet; src: url(${fontFolder}regular.woff2); }
@font-face { font-family: Sheet; font-style: italic; src: url(${fontFolder}italic.woff2); }
@font-face { font-family: Sheet; font-weight: bold; src: url(${fontFolder}bold.woff2); }
@font-face { font-family: SheetMath; src: url(${fontFolder}math.woff2); }
<#list scripts as font>
@font-face { font-family: SheetScripts; font-weight: ${font.bold?then("bold", "normal")}; src: url(data:font/sfnt;base64,${font.data}); }
</#list>
<#include "sheet.css" parse=false>
<#include "package.css" parse=false>
<#include "html.css" parse=false>
[class$="-page"] > .body { border-top: 0.8pt solid #000; }
.joined { margin-bottom: 0; }
.joined > .body { display: flow-root; border-bottom: none; }
</#macro>

<#macro ruled class>
<section class="${class}"><div class="body<#if abridged> compact<#elseif tabled> standard</#if>"><#nested></div></section>
</#macro>

<#macro part filled>
<@ruled filled.name + "-page"><@parts.part filled/></@ruled>
</#macro>

<#macro head sheet>
<section class="joined"><header><@parts.titleBlock beamId=sheet.summary.id ruled=!tabled/></header></section>
<@ruled "joined"><#if sheet.exercise??><@parts.problemOf sheet/><#elseif tabled><@standard.opening sheet/><#else><@parts.opening sheet.summary/></#if></@ruled>
</#macro>

<#macro block rows>
<@ruled "joined"><#if abridged><@compact.block rows/><#elseif tabled><@standard.block rows/><#else><@parts.working [rows]/></#if></@ruled>
</#macro>

<#macro closing sheet>
<@ruled ""><#if sheet.exercise??><@parts.answerOf sheet/><#elseif abridged><@compact.closing sheet/><#elseif !tabled><@parts.closing sheet/></#if></@ruled>
</#macro>

<@.main[strip] content/>
