<#-- A line for each beam, with its governing check and any failure. -->
<#import "parts.ftl" as parts>
<#import "rows.ftl" as rows>

<#-- The content is empty, or the lines of the beam schedule, for their spans and grades. -->
<#macro body schedule>
<#local count = project.beams?size>
<#-- A package gives the spans and the bars in its beam schedule. -->
<#local brief = schedule?has_content && project.contents?map(part -> part.anchor)?seq_contains("schedules")>
<#local wide = schedule?has_content && !brief>
<#local across = brief?then(4, wide?then(8, 7))>
<div class="opening leads">
<h1 id="summary">Summary of beams</h1>
<#if project.contents[0].anchor == "summary"><@parts.particulars/></#if>
<p><b><#if count == 1>The beam ${(project.failing == 0)?then("passes", "FAILS")}.<#elseif project.failing == 0>All ${count} beams pass.<#else>${project.failing} of ${count} beams ${(project.failing == 1)?then("FAILS", "FAIL")}.</#if></b>
<#if project.hasSheets>Read each beam’s sheet for its warnings and for what was not checked.<#else>The working is not shown. Any warnings, and what was not checked, follow the table.</#if>
<#if brief>The bars are in the schedules.<#else>Bars are the maximum at any section, and stirrups range from the closest to the widest.</#if></p>
</div>
<#if project.groups?has_content>
<p>Beams that pass with the same section and bars are grouped here. Their lengths, and those of their end-zone stirrups, may differ. Every beam has its own line in the table that follows.</p>
<div class="scroll"><table class="grid beams">
<thead><tr><th class="id">Group</th><th class="size">Section</th><th>Bottom</th><th>Top</th><th class="stirrups">Stirrups</th><th class="governing">Governing beam</th><th class="use">Utilisation</th><th class="verdict">Beams</th></tr></thead>
<#list project.groups as group>
<#local line = group.line>
<tbody class="passing">
<tr><td><b>${group.name}</b></td><td data-label="Section">${line.outline.size}<div class="label">${line.grades}</div></td><td data-label="Bottom">${project.beams[0].whole(line.outline.bottom)}</td><td data-label="Top">${project.beams[0].whole(line.outline.top)}</td><td data-label="Stirrups">${project.beams[0].whole(line.outline.stirrups)}</td><td class="governing" data-label="Governing beam">${line.id}</td><td data-label="Utilisation">${line.utilisation}</td><td class="count" data-label="Beams">${group.ids?size}</td></tr>
<tr class="mend"><td></td><td colspan="7">${group.ids?join(", ")}</td></tr>
</tbody>
</#list>
</table></div>
</#if>
<div class="scroll"><table class="grid beams<#if wide> wide<#elseif brief> brief</#if>">
<thead><tr><th class="id">Beam</th><th class="size">Section</th><#if wide><th class="spans">Clear spans</th></#if><#if !brief><th>Bottom</th><th>Top</th><th class="stirrups">Stirrups</th></#if><th class="governing">Governing check</th><th class="use">Utilisation</th><th class="verdict">Verdict</th></tr></thead>
<#list project.beams as beam>
<tbody class="${beam.passes?then("passing", "failing")}">
<tr><td><b><@parts.link beam.anchor>${beam.id}</@parts.link></b></td><td data-label="Section">${beam.outline.size}<#if schedule?has_content><div class="label">${schedule[beam?index].grades}</div></#if></td><#if wide><td class="spans" data-label="Clear spans">${schedule[beam?index].spans?replace(" m", "\x00A0m")}</td></#if><#if !brief><td data-label="Bottom">${beam.whole(beam.outline.bottom)}</td><td data-label="Top">${beam.whole(beam.outline.top)}</td><td data-label="Stirrups">${beam.whole(beam.outline.stirrups)}</td></#if><td class="governing" data-label="Governing check">${(beam.governing.title)!}</td><td data-label="Utilisation">${(beam.governing.utilisation)!}</td><td class="verdict">${beam.passes?then("Pass", "FAIL")}<#if beam.warnings gt 0><div class="warned">${beam.warnings} warning${(beam.warnings == 1)?then("", "s")}</div></#if></td></tr>
<#if beam.answer?has_content>
<tr class="mend"><td></td><td colspan="${across}">${beam.answer}</td></tr>
</#if>
<#if beam.remedy?has_content>
<tr class="mend"><td></td><td colspan="${across}"><b>Remedy:</b> ${beam.whole(beam.remedy)}</td></tr>
</#if>
<#list beam.failures>
<tr class="mend"><td></td><td colspan="${across}"><#items as failure><@parts.link failure.anchor>${failure.title}</@parts.link> (${failure.reference}): <b>${rows.outcome(failure)}</b>.<#if !beam.remedy?has_content> ${failure.remedy}</#if><#sep> </#items></td></tr>
</#list>
</tbody>
</#list>
</table></div>
</#macro>
