<#-- A beam's sheet in the standard style: its conclusions, then a chapter for each part of the working. -->
<#import "parts.ftl" as parts>
<#import "rows.ftl" as rows>

<#-- The order of the chapters. One that is not named here follows them. -->
<#function order>
<#return ["conclusions", "data", "loads", "analysis", "flexure", "ductility", "deflection", "cracking", "shear", "curtailment", "anchorage", "comparison", "reinforcement"]>
</#function>

<#macro opening sheet>
<#local beam = sheet.summary>
<div class="opening">
<h1 id="${beam.anchor}">Beam ${beam.id}<#if beam.title?has_content><span class="subtitle"> – ${beam.title}</span></#if></h1>
<#if beam.notes?has_content><p class="notes">${beam.notes?trim}</p></#if>
<p>${sheet.standard.description?cap_first}. <#if web> Clauses are of IS 456:2000 unless another code is named.</#if></p>
</div>
<@parts.verdictOf beam/>
</#macro>

<#-- A heading stays with a line. A table may run on to the next page. -->
<#macro block list>
<#if list[0].kind() == "heading" && list[1].kind() != "tabulated">
<div class="keep"><#list list[0..1] as row><@rows[row.kind()] row/></#list></div>
<#list list[2..] as row><@rows[row.kind()] row/></#list>
<#else>
<#list list as row><@rows[row.kind()] row/></#list>
</#if>
</#macro>

<#macro beam sheet>
<#local chapters = sheet.standard.chapters>
<div class="standard">
<@opening sheet/>
<#list order() as name><#list chapters?filter(chapter -> chapter.name == name) as chapter><#list chapter.blocks as each><@block each/></#list></#list></#list>
<#list chapters?filter(chapter -> !order()?seq_contains(chapter.name)) as chapter><#list chapter.blocks as each><@block each/></#list></#list>
<div class="end"></div>
</div>
</#macro>

<#-- Links may lead to any step or check that an item or a cell stands for. -->
<#macro others anchors><#if web && anchors?size gt 1><#list anchors[1..] as anchor><a id="${anchor}"></a></#list></#if></#macro>

<#function id anchors>
<#return (web && anchors?has_content)?then(' id="${anchors[0]}"'?no_esc, "")>
</#function>

<#macro words item>
<@others item.anchors/><#if item.place?has_content><span class="place">${item.place}.</span> </#if><#if item.number?has_content><span class="no">${item.number}</span>&#160;</#if><#t>
<#if item.title?has_content>${item.title}<#if item.working?has_content>: </#if></#if>${item.working}<#t>
</#macro>

<#macro aside item>
<#if item.remark?has_content || item.reference?has_content> <span class="remark">(${item.reference}<#if item.remark?has_content && item.reference?has_content>: </#if>${item.remark})</span></#if><#t>
</#macro>

<#macro line row>
<#local item = row.items[0]>
<div class="row line step<#if item.verdict??> check ${item.verdict.ok?then("ok", "fail")}<#if item.verdict.ok && !item.verdict.utilisation?has_content> met</#if></#if>"${id(item.anchors)}><@margin row/><div class="calc"><@words item/><@aside item/><#if item.verdict??><@rows.remedy item.verdict/></#if></div><div class="result">${row.result}</div></div>
</#macro>

<#macro margin row>
<div class="ref"><#if row.number?has_content><span class="no">${row.number}</span> </#if>${row.reference}</div><#t>
</#macro>

<#macro runIn row>

<div class="row line run<#if !row.reference?has_content> wide</#if>"><@margin row/><div class="calc"><#list row.items as item><#if web><span class="said"${id(item.anchors)}></#if><#if !item?is_first && !item.place?has_content>•&#160;</#if><@words item/><#t>
<#if item.verdict??>, <b<#if !item.verdict.ok> class="failed"</#if>>${item.verdict.ok?then("OK", "FAIL")}</b></#if><#t>
<@aside item/><#t>
<#if item.verdict?? && item.verdict.remedy?has_content> ${item.verdict.remedy}</#if><#if web></span></#if><#sep>&#160; </#list></div></div>
</#macro>

<#macro cell value governs>
<#local working = web?then(value.working, "")>
<td class="v<#if governs> governs</#if><#if value.fails> failed</#if>"${id(value.anchors)}><@others value.anchors/><#if working?has_content><details name="cell"><summary>${value.text}</summary><div class="opened">${working}</div></details><#else>${value.text}</#if><#if value.apart>*</#if></td><#t>
</#macro>

<#macro table row>
<div class="scroll tabulated"><table class="grid places">
<thead><tr><th class="margin">Row, clause</th><th>Quantity<#if row.worked>, worked for the column in bold</#if><#if row.quantities?filter(each -> each.cells?filter(value -> value.apart)?has_content)?has_content>; * see below</#if></th><#list row.places as place><th class="v<#if place?index == row.governing> governs</#if>" style="width: ${row.share}%">${place}</th></#list></tr></thead>
<tbody>
<#list row.quantities as quantity>
<tr<#if quantity.check> class="check"</#if>><td class="margin"><#if quantity.number?has_content><span class="no">${quantity.number}</span> </#if>${quantity.reference}</td><td>${quantity.title}<#if quantity.unit?has_content><#if quantity.title?has_content>, </#if><span class="whole">${quantity.unit}</span></#if><#if (quantity.title + quantity.unit)?has_content && quantity.formula?has_content>: </#if>${quantity.formula}<#if quantity.remark?has_content> <span class="remark">(${quantity.remark})</span></#if></td><#list quantity.cells as value><@cell value=value governs=(value?index == row.governing)/></#list></tr>
</#list>
</tbody>
</table></div>
</#macro>
