<#-- The design basis: what the sheets used, then the paragraphs of the project file. -->
<#macro entry title reference first>
<tr<#if first> class="first"</#if>><td class="topic">${title}</td><td<#if !reference?has_content> colspan="2"</#if>><div class="item"><#nested></div></td><#if reference?has_content><td class="source">${reference}</td></#if></tr>
</#macro>

<#macro entries>
<table class="grid statements"><colgroup><col style="width: 15%"/><col/><col style="width: 17.5%"/></colgroup>
<#nested>
</table>
</#macro>

<#macro statement line>
${line.text}<#if line.beams?has_content && line.beams != "All beams"> [${line.beams?replace("^All but ", "all but ", "r")}]</#if><#t>
</#macro>

<#-- The statements of one beam are short, so neighbours with one reference share a line. -->
<#function joins line next>
<#return project.beams?size == 1 && line.reference?has_content && line.reference == next.reference>
</#function>

<#macro topic number title lines>
<#local from = 0>
<@entries>
<#list lines as line>
<#if line?is_last || !joins(line, lines[line?counter])>
<@entry (from == 0)?then(number + " " + title, "") line.reference from == 0><#list lines[from..line?index] as each><@statement each/><#sep> </#list></@entry>
<#local from = line?counter>
</#if>
</#list>
</@entries>
</#macro>

<#macro key>
<#if project.beams?size != 1><p>A statement is true of every beam, unless beams are named after it in square brackets.</p></#if>
</#macro>

<#macro body topics>
<div class="opening"><h1 id="basis">Design basis</h1><@key/></div>
<div class="basis">
<#list topics as each><@topic each?counter each.title each.lines/></#list>
<#list project.submission.basis>
<@entries>
<#items as paragraph>
<tr class="prose<#if paragraph?is_first> first</#if>"><td class="topic"><#if paragraph?is_first>${topics?size + 1} Notes</#if></td><td colspan="2" class="notes"><#if paragraph.heading?has_content><b>${paragraph.heading}:</b> </#if>${paragraph.text?trim}</td></tr>
</#items>
</@entries>
</#list>
</div>
</#macro>
