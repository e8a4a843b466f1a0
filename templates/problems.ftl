<#-- The problems of a worksheet, each from a new page. Print nothing of project.beams here: it holds the answers. -->
<#import "rows.ftl" as rows>
<#import "typed.ftl" as typed>

<#macro step number blank problem=0>
<#local result><#if blank.name?has_content>${blank.symbol} =</#if><div class="answer"><@typed.box problem number blank.title/>${blank.unit}&#160;</div><div class="label">${blank.name}</div></#local>
<@rows.line "step asked" blank.reference result><b>${number}.</b> ${blank.title} ${blank.formula}<#if blank.hint?has_content><div class="remark"><i>Hint.</i> ${blank.hint}</div></#if><div class="room ${blank.room}"></div></@rows.line>
</#macro>

<#macro body problems>
<#list problems as problem>
<div class="problem<#if !problem?is_first> later</#if>">
<div class="opening">
<div class="student"><span class="label">Name</span><span class="rule"></span><span class="label">Roll number</span><span class="rule short"></span></div>
<h1<#if problem?is_first> id="problems"</#if>>Problem ${problem.number}<span class="subtitle"> – beam ${problem.id}</span></h1>
<#list problem.paragraphs as paragraph><p>${paragraph}</p></#list>
</div>
<#list problem.figures as figure><@rows.figure figure/></#list>
<@typed.rules/><#list problem.steps as blank><@step blank?counter blank problem.number/></#list>
</div>
</#list>
</#macro>
