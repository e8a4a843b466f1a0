<#-- The bar bending schedule and the quantities. The summary serves as the beam schedule. -->
<#-- A table for each beam, so that a page that continues one is headed by its name and verdict. -->
<#macro bending schedule>
<#local beam = schedule.beam>
<div class="scroll<#if schedule.bars?size lte 8> keep</#if>"><table class="grid schedule bending">
<colgroup><#list [4.5, 15, 22, 18.5, 21, 4, 3.5, 5.5, 6] as share><col style="width: ${share}%"/></#list></colgroup>
<thead>
<tr class="name ${beam.passes?then("passing", "failing")}"><td colspan="7"><b>Beam ${beam.id}</b>&#160; ${beam.outline.size}&#160; ${beam.grades}<#if schedule.bars?has_content>&#160; Steel <b>${schedule.mass}</b> kg</#if></td><td colspan="2" class="verdict amount">${beam.passes?then("Pass", "FAIL")}</td></tr>
<#if schedule.bars?has_content>
<tr><th>Mark</th><th>Bars</th><th>Placing</th><th class="sketch">Shape</th><th>Centre line and bends</th><th class="amount">Dia.</th><th class="amount">No.</th><th class="amount">Cut</th><th class="amount">kg</th></tr>
</#if>
</thead>
<tbody>
<#if schedule.remarks?has_content>
<tr><td colspan="9"><b>${schedule.remarks?join(" ")}</b></td></tr>
</#if>
<#list schedule.bars as bar>
<#local item = bar.item>
<tr><td><b>${item.mark}</b></td><td>${item.role}</td><td class="label">${item.placing?replace(" (from|@) ", "\x00A0$1\x00A0", "r")}</td><td class="sketch">${bar.sketch}</td><td class="label">${[item.shape.working(), bar.bends]?filter(part -> part?has_content)?join("; ")?replace("radius ", "radius\x00A0")}</td><td class="amount">${item.shape.diameter()}</td><td class="amount">${item.count}</td><td class="amount"><b>${item.shape.cuttingLength()}</b></td><td class="amount">${bar.mass}</td></tr>
</#list>
</tbody>
</table></div>
</#macro>

<#macro quantities table words>
<div<#if table.lines?size lte 40> class="keep"</#if>>
<h2>${table.title}</h2>
<div class="scroll"><table class="grid schedule">
<thead><tr><#list table.header as title><th<#if title?index gte words && title?has_next> class="amount"</#if>>${title}</th></#list></tr></thead>
<tbody>
<#list table.lines as line>
<tr class="${line.failing?then("failing", "passing")}"><#list line.cells as cell><td class="${cell?is_last?then("verdict", (cell?index lt words)?then("", "amount"))}">${cell}</td></#list></tr>
</#list>
</tbody>
</table></div>
</div>
</#macro>

<#macro body schedules>
<div class="opening"><h1 id="schedules">Schedules</h1></div>
<div class="keep"><h2>Bar bending schedule</h2>
<div class="opening remark"><#list schedules.notes as note><div class="item">– ${note}</div></#list></div></div>
<#list schedules.beams as schedule><@bending schedule/></#list>
<#if schedules.concrete.lines?has_content>
<@quantities schedules.steel 1/>
<#local concrete = schedules.concrete>
<#-- The total of one beam would repeat its line. -->
<@quantities (project.beams?size == 1)?then({"title": concrete.title, "header": concrete.header, "lines": concrete.lines[0..0]}, concrete) 2/>
</#if>
</#macro>
