<#-- An audit: the findings that open the report, and the mark under each step. -->
<#import "parts.ftl" as parts>
<#import "rows.ftl" as rows>

<#macro judged verdict><span class="judged whole">${(verdict == "differs")?then("DIFFERS", verdict)}</span></#macro>

<#macro body audit>
<div class="opening">
<h1 id="audit">Findings of the audit</h1>
<@parts.particulars/>
<p><b><#if audit.agreeing + audit.carried + audit.slips == 0>There are no hand values to audit.<#else>Hand values: agrees ${audit.agreeing}, carried ${audit.carried}, differs ${audit.slips}.</#if></b>
A value <b>agrees</b> within ${audit.tolerance} or the rounding of its digits; so does one that is acceptable for the reason given.
It is <i>carried</i> if it is wrong only because an earlier hand value was. Where it <b>differs</b>, the slip is at that step.
The sheets that follow show the right calculation, with each hand value under the line or table that holds its step.</p>
</div>
<#list audit.beams as beam>
<div<#if !beam?is_first> class="keep"</#if>>
<div class="leads"><h2><@parts.link beam.anchor>Beam ${beam.id}</@parts.link></h2></div>
<#list beam.values>
<div class="scroll"><table class="grid findings">
<thead><tr><th style="width: 15%">Name</th><th>Step</th><th style="width: 13%">Reference</th><th style="width: 13%">Hand</th><th style="width: 13%">Right</th><th style="width: 11%">Verdict</th><#if !web><th style="width: 6%">Page</th></#if></tr></thead>
<#items as value>
<tbody class="${value.verdict}">
<tr class="named"><td><@parts.link value.anchor>${value.name}</@parts.link></td><td>${value.title}</td><td>${value.reference}</td><td>${value.hand}</td><td>${value.right}</td><td><@judged value.verdict/></td><#if !web><td><span data-inset="page-of" data-anchor="${value.anchor}"></span></td></#if></tr>
<#if value.findings?has_content><tr class="slip"><td></td><td colspan="${web?then(5, 6)}">${value.findings?join(" ")}</td></tr></#if>
</tbody>
</#items>
</table></div>
<#else>
<#if !beam.remarks?has_content><div class="paragraph">No hand values are given.</div></#if>
</#list>
<#list beam.remarks as remark><div class="paragraph">${remark}</div></#list>
<#local stamp><#if beam.drawn || !beam.passes><span class="stamp">${beam.passes?then("PASS", "FAIL")}</span><#else><b>No bars to check</b></#if></#local>
<@rows.line "overall " + beam.passes?then("ok", "fail") "Conclusion" stamp>${beam.conclusion}</@rows.line>
</div>
</#list>
</#macro>

<#macro mark row>
<#local result>${row.hand} <@judged row.verdict/></#local>
<div id="${row.anchor}"><@rows.line "mark " + row.verdict "By hand" result>
<b>${row.name}</b> ${row.comment}
<#if row.working??><#local step = row.working>
<div>${step.title}<#if step.reference?has_content> (${step.reference})</#if><#if step.remark?has_content>: <span class="remark">${step.remark}</span></#if> ${step.equation}<div class="equation">${step.result}</div></div>
</#if>
<#list row.findings as finding><div>${finding}</div></#list>
</@rows.line></div>
</#macro>
