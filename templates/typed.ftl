<#-- The box in which a student types an answer. Only the HTML worksheet has boxes: their patterns hold the answers. -->
<#macro rules>
<#if boxes?has_content><p class="typed rules">Type each answer in its box, to three figures or more, and press Tab to check it. Write 0 for a step that is not needed. Nothing is saved or sent.</p></#if><#t>
</#macro>

<#macro box problem step title>
<#if boxes?has_content && problem gt 0><#local box = boxes[problem - 1][step - 1]><#local id = "typed-${problem}-${step}"><#t>
<span class="typed"><input type="text" id="${id}" placeholder=" " autocomplete="off" spellcheck="false" aria-label="${step}. ${title}" aria-describedby="${id}-mark"<#if box.pattern?has_content> pattern="${box.pattern}"</#if>/><small id="${id}-mark"><#t>
<#if !box.pattern?has_content>
<i class="if-valid">Compare it with the key.</i><#t>
<#elseif box.choices?has_content>
<b class="if-valid">Agrees with the key</b><i class="if-invalid">Not marked: it rests on your own choice. The key takes ${box.choices}.</i><#t>
<#else>
<b class="if-valid">Right</b><b class="if-invalid">Not right yet</b><#t>
</#if>
</small></span></#if><#t>
</#macro>
