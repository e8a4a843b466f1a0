<#-- The warnings and what was not checked, for a report that has no sheets to list them. -->
<#import "basis.ftl" as basis>

<#macro body topics>
<div id="cautions" class="opening leads"><@basis.key/></div>
<div class="basis">
<#list topics as each><@basis.topic each?counter each.title each.lines/></#list>
</div>
</#macro>
