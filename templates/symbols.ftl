<#-- The main symbols of the sheets: in two columns with units or, in a package, in three without. -->
<#macro cells term>
<td class="symbol">${term.symbol}</td><td>${term.meaning}</td><#t>
</#macro>

<#macro body terms>
<#local packed = project.contents[0].anchor == "cover">
<#local columns = packed?then(3, 2)>
<#local rows = (terms?size / columns)?ceiling>
<div class="keep">
<div class="opening">
<h1 id="symbols">Symbols</h1>
<p>Any other symbol is named on the line that first gives its value. A number in a subscript counts loads, spans or supports.
<b>3-20</b> is three 20 mm bars, and <b>2L-8@150</b> is two-legged 8 mm stirrups at 150 mm.</p>
</div>
<#-- A phone stacks the cells, so on the web they read across. -->
<table class="grid symbols<#if packed> packed</#if>">
<#list 0..<rows as row>
<tr><#list 0..<columns as column><#local term = terms[(web && packed)?then(row * columns + column, column * rows + row)]!{"symbol": "", "meaning": "", "unit": ""}><@cells term/><#if !packed><td class="unit">${term.unit}</td></#if></#list></tr>
</#list>
</table>
</div>
</#macro>
