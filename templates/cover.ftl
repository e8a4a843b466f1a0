<#-- The cover: the firm, the job and the revisions. The content is the logo, or empty. -->
<#import "parts.ftl" as parts>

<#-- Whether the contents follow on the same page. -->
<#function holdsContents>
<#return ((run!front)[1].runsOn)!false>
</#function>

<#macro body logo>
<#local block = project.titleBlock>
<#local firm = project.submission.firm>
<#local count = project.beams?size>
<div id="cover" class="cover ${holdsContents()?then("short", "tall")}">
<#if logo?has_content || firm.name?has_content || firm.address?has_content>
<table class="firm"><tr>
<#if logo?has_content><td class="logo">${logo}</td></#if>
<td<#if logo?has_content> class="beside-logo"</#if>><div class="name">${firm.name}</div><div class="notes">${firm.address?trim}</div></td>
</tr></table>
</#if>
<div class="job">
<div class="kind">Structural calculations</div>
<h1<#if parts.title()?length gt 100> class="lengthy"</#if>>${parts.title()}</h1>
<div class="scope"><#if count == 1>Reinforced-concrete beam ${project.beams[0].id}<#else>${count} reinforced-concrete beams</#if>, to IS 456:2000</div>
<#if project.failing gt 0><p class="failed"><#if count == 1>The beam FAILS<#else>${project.failing} of ${count} beams ${(project.failing == 1)?then("FAILS", "FAIL")}</#if></p></#if>
</div>
<#list [["Client", block.client], ["Location", block.location], ["Job number", block.number], ["Drawing", block.drawing],
  ["Designed by", parts.signatory(block.engineer)], ["Checked by", parts.signatory(block.checker)],
  ["Proof checked by", parts.signatory(project.submission.proofChecker)],
  ["Revision", block.revision], ["Date", block.date]]?filter(item -> item[1]?has_content)>
<table class="grid facts">
<#items as item><tr><td class="what">${item[0]}</td><td>${item[1]}</td></tr>
</#items>
</table>
</#list>
<#list project.submission.revisions>
<h3>Revisions</h3>
<table class="grid revisions">
<tr><th class="mark">Revision</th><th class="when">Date</th><th>Description</th><th class="by">By</th></tr>
<#items as revision><tr><td><b>${revision.mark}</b></td><td>${revision.date}</td><td class="notes">${revision.description?trim}</td><td>${revision.by}</td></tr>
</#items>
</table>
</#list>
</div>
</#macro>
