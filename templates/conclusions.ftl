<#-- What a beam needs and has at each support and in each span. -->

<#macro table conclusions>
<#list conclusions.grids as grid>
<div class="scroll"><table class="grid conclusions<#if grid.onePlace> single</#if>">
<thead><tr><#if !grid.onePlace><th class="quantity" scope="col">Place</th></#if><#list grid.heads as head><th scope="col"><@heading head/></th></#list></tr></thead>
<tbody>
<#list grid.lines as line>
<tr><#if !grid.onePlace><th class="quantity" scope="row"><@heading line.heading/></th></#if><#list line.cells as cell><td<#if cell.fails> class="fails"</#if>><@whole cell.text/><#if cell.fails> <b>FAILS</b></#if></td></#list></tr>
</#list>
</tbody>
</table></div>
</#list>
</#macro>

<#macro heading of><#list of.pieces as piece><#if piece.subscript?has_content><span class="whole"><i>${piece.text}</i><sub>${piece.subscript}</sub></span><#else>${piece.text}</#if></#list></#macro>

<#-- A line must not break at the hyphen of 2-12, nor between required and provided. -->
<#macro whole text><#list text?replace(" / ", "\x00A0/\x00A0")?split(" ") as word><#if word?contains("-") || word?contains("/")><span class="whole">${word}</span><#else>${word}</#if><#sep> </#list></#macro>
