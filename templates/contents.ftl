<#-- The contents. A report of one beam lists the parts of its sheet too. -->
<#import "parts.ftl" as parts>
<#import "cover.ftl" as cover>

<#macro line class bookmark>
<tr class="${class}"><td class="entry"><@parts.link bookmark.anchor>${bookmark.title}</@parts.link></td><#if !web><td class="page"><span data-inset="page-of" data-anchor="${bookmark.anchor}"></span></td></#if></tr>
</#macro>

<#macro column entries>
<table class="grid">
<#list entries as entry><@line entry.class entry.bookmark/></#list>
</table>
</#macro>

<#macro body content>
<#local short = cover.holdsContents()>
<#local single = project.beams?size == 1>
<#local entries = project.contents?filter(bookmark -> !["cover", "contents"]?seq_contains(bookmark.anchor))
  ?map(bookmark -> {"class": (single || !bookmark.children?has_content)?then("major", "beam"), "bookmark": bookmark})>
<#if single>
<#local majors = entries entries = []>
<#list majors as major><#local entries += [major] + major.bookmark.children?map(child -> {"class": "minor", "bookmark": child})></#list>
</#if>
<div class="contents ${short?then("short", "tall")}">
<#if short><h3 id="contents">Contents</h3><#else><h1 id="contents">Contents</h1></#if>
<#if short && !web && entries?size gt 12>
<table class="halves"><tr><#list entries?chunk((entries?size / 2)?ceiling) as half><td class="half ${half?item_parity}"><@column half/></td></#list></tr></table>
<#else>
<@column entries/>
</#if>
</div>
</#macro>
