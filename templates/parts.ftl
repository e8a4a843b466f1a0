<#-- The parts of a report that the PDF and the HTML share. -->
<#import "rows.ftl" as rows>

<#function title>
<#return project.titleBlock.title?has_content?then(project.titleBlock.title, "Beam calculations")>
</#function>

<#-- What the title block says of the beam on a page that is not a sheet. -->
<#function scope>
<#return (project.beams?size == 1)?then(project.beams[0].id, project.beams?size + " beams")>
</#function>

<#function signatory person>
<#return [person.name, person.registration]?filter(part -> part?has_content)?join(", ")>
</#function>

<#macro fontFaces>
@font-face { font-family: Sheet; src: url(data:font/woff2;base64,${fonts.regular}); }
@font-face { font-family: Sheet; font-style: italic; src: url(data:font/woff2;base64,${fonts.italic}); }
@font-face { font-family: Sheet; font-weight: bold; src: url(data:font/woff2;base64,${fonts.bold}); }
@font-face { font-family: SheetMath; src: url(data:font/woff2;base64,${fonts.math}); }
<#list fonts.scripts as font>
@font-face { font-family: SheetScripts; font-weight: ${font.bold?then("bold", "normal")}; src: url(data:font/sfnt;base64,${font.data}); }
</#list>
</#macro>

<#macro field class label text>
<div class="field ${class}"><div class="label">${label}</div><#if web>${text}<#else><span data-inset="one-line">${text}</span></#if></div>
</#macro>

<#macro titleBlock beamId ruled>
<#local block = project.titleBlock>
<div class="title-block">
<div class="fields">
<@field "project" "Project" block.title/>
<@field "job" "Job number" block.number/>
<#if block.drawing?has_content><@field "job" "Drawing" block.drawing/></#if>
<@field "last" "Beam" beamId/>
</div>
<div class="fields">
<@field "person" "Designed by" signatory(block.engineer)/>
<@field "person" "Checked by" signatory(block.checker)/>
<@field "date" "Date" block.date/>
<@field "revision" "Revision" block.revision/>
<#if !web><div class="field last"><div class="label">Page</div><span data-inset="page-number"></span></div></#if>
</div>
<#if ruled><@rows.line "columns" "Reference" "Result">Calculation</@rows.line></#if>
</div>
</#macro>

<#-- The title block in full, since the head of a page cuts long text short. -->
<#macro particulars>
<#local block = project.titleBlock>
<#local items = [["Firm", project.submission.firm.name], ["Project", block.title], ["Job number", block.number], ["Client", block.client],
  ["Location", block.location], ["Designed by", signatory(block.engineer)],
  ["Checked by", signatory(block.checker)], ["Date", block.date], ["Revision", block.revision]]>
<#list items?filter(item -> item[1]?has_content)>
<div class="particulars"><#items as item><span class="label">${item[0]}</span>&#160;${item[1]}<#sep> · </#items></div>
</#list>
</#macro>

<#macro link anchor><#if web && project.hasSheets><a href="#${anchor}"><#nested></a><#else><#nested></#if></#macro>

<#-- A part other than a sheet: the macro "body" of the template named after it. -->
<#macro part filled>
<#import filled.name + ".ftl" as template>
<@template.body filled.content/>
</#macro>

<#macro verdictOf beam>
<#local result><span class="stamp">${beam.passes?then("PASS", "FAIL")}</span></#local>
<#local failed = beam.failures?size>
<@rows.line "overall " + beam.passes?then("ok", "fail") "Verdict" result>
<b><#if beam.passes>Every check made passes.<#else>${failed} ${(failed == 1)?then("check fails", "checks fail")}.</#if></b>
<#if beam.remedy?has_content><b>Remedy:</b> ${beam.whole(beam.remedy)}
</#if>
<#if beam.answer?has_content><b>${beam.answer}</b>
</#if>
<#if beam.governing??>Governing: <@link beam.governing.anchor>${beam.governing.title}</@link><#if beam.governing.utilisation?has_content>, utilisation ${beam.governing.utilisation}</#if>.</#if>
<#if beam.warnings gt 0>See the ${(beam.warnings == 1)?then("warning", "warnings")} <#if beam.concludesFirst>below<#else>in <@link beam.closing.anchor>part ${beam.closing.number}</@link></#if>.</#if>
</@rows.line>
</#macro>

<#-- These two follow a firm's own verdict and summary, if those do not print the remedy. -->
<#macro remedyOf beam>
<#if beam.remedy?has_content><@rows.line "note" "Remedy"><b>${beam.whole(beam.remedy)}</b></@rows.line></#if>
</#macro>

<#macro remedies>
<#list project.beams?filter(each -> each.remedy?has_content) as each><div class="paragraph"><b>Remedy for ${each.id}:</b> ${each.whole(each.remedy)}</div></#list>
</#macro>

<#macro opening beam>
<#local outline = beam.outline>
<div class="opening">
<h1 id="${beam.anchor}">Beam ${beam.id}<#if beam.title?has_content><span class="subtitle"> – ${beam.title}</span></#if></h1>
<#if project.contents[0].anchor == beam.anchor><@particulars/></#if>
<#if beam.notes?has_content><p class="notes">${beam.notes?trim}</p></#if>
<#list [["Section", outline.size], ["Bottom", outline.bottom], ["Top", outline.top], ["Stirrups", outline.stirrups]]?filter(item -> item[1]?has_content)>
<p class="outline"><#items as item><span class="label">${item[0]}</span>&#160;<b>${beam.whole(item[1])}</b> </#items></p>
</#list>
</div>
<@verdictOf beam/>
</#macro>

<#macro closing sheet>
<#list sheet.checks as check>
<div class="keep">
<#if check?is_first><@rows.heading sheet.summary.closing/></#if>
<@rows.line "listed " + check.ok?then("ok", "fail") check.reference rows.outcome(check)><#if check.gauge gt 0><div class="gauge"><div style="width: ${check.gauge}%"></div></div></#if><@link check.anchor>${check.title}</@link><@rows.remedy check/></@rows.line>
</div>
<#else>
<div class="keep"><@rows.heading sheet.summary.closing/><@rows.line "note">No check was made.</@rows.line></div>
</#list>
<#list sheet.warnings as warning>
<div class="keep"><#if warning?is_first><@rows.line "division"><h3>Warnings</h3></@rows.line></#if><@rows.note warning/></div>
</#list>
<#list sheet.notChecked as item>
<div class="keep"><#if item?is_first><@rows.line "division"><h3>Not checked</h3></@rows.line></#if><@rows.line "unchecked"><div class="item">– ${item}</div></@rows.line><#if item?is_last><@verdictOf sheet.summary/></#if></div>
<#else>
<@verdictOf sheet.summary/>
</#list>
</#macro>

<#macro working blocks>
<#list blocks as block>
<#if block?size gt 1 || block[0].kind() == "table">
<div class="keep"><#list block as row><@rows[row.kind()] row/></#list></div>
<#else>
<@rows[block[0].kind()] block[0]/>
</#if>
</#list>
</#macro>

<#-- The sheet of a question. It has no verdict, so it must say that it is not a design. -->
<#macro problemOf sheet>
<#local beam = sheet.summary>
<div class="exercise"><div class="opening">
<h1 id="${beam.anchor}">Exercise ${beam.id}<#if beam.title?has_content><span class="subtitle"> – ${beam.title}</span></#if></h1>
<#list sheet.exercise.paragraphs as paragraph><p><#if paragraph?is_last><b>${paragraph}</b><#else>${paragraph}</#if></p></#list>
</div></div>
</#macro>

<#macro answerOf sheet>
<div class="keep">
<@rows.heading sheet.summary.closing/>
<#list sheet.exercise.answers as answer><@rows.line "answered" "" answer.value>${answer.title}</@rows.line></#list>
<div class="opening afterword">
<#if sheet.summary.notes?has_content><p class="notes">${sheet.summary.notes?trim}</p></#if>
<p class="label">An exercise: it shows only the steps on which the answer rests. It is not a check of the beam, and is not for construction.</p>
</div>
</div>
</#macro>

<#macro exercise sheet>
<@problemOf sheet/>
<@working sheet.blocks/>
<@answerOf sheet/>
</#macro>

<#macro beam sheet>
<#if sheet.exercise??>
<@exercise sheet/>
<#elseif sheet.standard??>
<#import "standard.ftl" as standard>
<@standard.beam sheet/>
<#elseif sheet.abridged>
<#import "compact.ftl" as compact>
<@compact.beam sheet/>
<#else>
<@opening sheet.summary/>
<@working sheet.blocks/>
<@closing sheet/>
</#if>
</#macro>
