<#-- The key plan of each level. Its few rules of style are here, so that it needs none in a firm's older style sheets. -->
<#macro body view>
<#if web><style>.key-plan a:hover polygon, .key-plan a:focus polygon { fill: #1a56db; fill-opacity: 0.25; }</style></#if>
<div class="opening leads">
<h1 id="plans">Key plans</h1>
<p>${view.legend}<#if web && project.hasSheets> A click on a beam or its mark opens its sheet.</#if></p>
</div>
<#list view.plans as plan>
<div class="key-plan" style="page-break-inside: avoid;">
<h2>${plan.title}<#if !web>. Scale 1:${plan.scale}</#if></h2>
<div class="figure scroll" style="padding: 4pt;">${plan.drawing}</div>
</div>
<#list plan.remarks as remark>
<div class="paragraph" style="page-break-before: avoid;">${remark}</div>
</#list>
</#list>
</#macro>
