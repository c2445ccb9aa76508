import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function plural(count,noun,nouns=`${noun}s`){return`${Number.isInteger(count)&&Math.abs(count)<1e3?count:count.toLocaleString("en-US")} ${count===1?noun:nouns}`}function capitalize(text){return text.charAt(
0).toUpperCase()+text.slice(1)}function truncate(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function listSome(items,most=3){let shown=items.
slice(0,most).join(", ");return items.length>most?`${shown} and ${items.length-most} more`:shown}function formatUsd(amount){return`$${amount.toFixed(amount>0&&amount<.1?3:2)}`}function formatPercent(share){
return`${Math.round(share*100)}%`}export{plural,capitalize,truncate,listSome,formatUsd,formatPercent};
