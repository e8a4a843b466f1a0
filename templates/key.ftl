<#-- The answers of a worksheet in brief. Each beam's whole sheet follows them. -->
<#macro body solutions>
<div class="opening">
<h1 id="key">Answer key</h1>
<p>The working follows these answers. Where a section, bars or stirrups are to be chosen, any choice that passes is right, and the answers that rest on it will differ.</p>
</div>
<#list solutions as solution>
<div class="keep">
<h2>Problem ${solution.number} – beam ${solution.id}</h2>
<table class="grid answers">
<#list solution.answers as answer><tr><td class="amount">${answer?counter}.</td><td>${answer.title}</td><td><b>${answer.value}</b></td></tr>
</#list>
</table>
</div>
</#list>
</#macro>
