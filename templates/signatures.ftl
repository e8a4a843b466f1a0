<#-- Blank blocks for those who sign, under the declaration. -->
<#macro block role person>
<td>
<div class="role">${role}</div>
<div class="blank"><span class="label">Name</span>&#160; ${person.name}&#160;</div>
<div class="blank"><span class="label">Registration number</span>&#160; ${person.registration}&#160;</div>
<div class="blank"><span class="label">Date</span>&#160;</div>
<div class="blank signature"><div class="label">Signature</div></div>
<div class="seal"><div class="label">Seal</div></div>
</td>
</#macro>

<#macro body content>
<div class="keep signatures">
<div class="opening">
<h1 id="signatures">Signatures</h1>
<#if project.failing gt 0><p><b>These calculations hold ${(project.failing == 1)?then("a beam that FAILS", project.failing + " beams that FAIL")}.</b></p></#if>
<#include "declaration.ftl">
</div>
<table class="signers"><tr>
<@block "Designer" project.titleBlock.engineer/>
<@block "Checker" project.titleBlock.checker/>
<@block "Proof checker" project.submission.proofChecker/>
</tr></table>
</div>
</#macro>
