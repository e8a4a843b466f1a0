<#-- For each floor that was given by its plan: the load plan, and the load down to its columns and walls. -->
<#macro listing table>
<#local words = table.header?size - table.amounts>
<div<#if table.rows?size lte 30> class="keep"</#if>>
<h2>${table.title}</h2>
<div class="scroll"><table class="grid schedule">
<thead><tr><#list table.header as title><th<#if title?index gte words> class="amount"</#if> style="width: ${table.widths[title?index]}%">${title}</th></#list></tr></thead>
<tbody>
<#list table.rows as row>
<tr><#list row as cell><td<#if cell?index gte words> class="amount" style="white-space: normal;"</#if>><#if row?index gte table.rows?size - table.totals><b>${cell}</b><#else>${cell}</#if></td></#list></tr>
</#list>
</tbody>
</table></div>
<div class="opening remark">${table.notes?join(" ")}</div>
</div>
</#macro>

<#macro body view>
<div class="opening leads">
<h1 id="floors">Loads on the floors</h1>
<p>Gravity loads, before factors. Each panel has its name and its dead + imposed load in kN/m², and dashed lines share it among its beams and walls: at 45° where it spans two ways (IS 456 24.5). A cross is an opening. The slabs, columns and walls are not designed.</p>
</div>
<#list view.floors as floor>
<#list floor.plans as plan>
<div style="page-break-inside: avoid;">
<h2>${plan.title}<#if !web>. Scale 1:${plan.scale}</#if></h2>
<div class="figure scroll" style="padding: 4pt;">${plan.drawing}</div>
</div>
<#list plan.remarks as remark>
<div class="paragraph" style="page-break-before: avoid;">${remark}</div>
</#list>
</#list>
<#list floor.tables as table><@listing table/></#list>
</#list>
<#list view.building as table><@listing table/></#list>
</#macro>
