import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as p}from"./chunk-DBUKZFW3.js";import{a as r}from"./chunk-EL2KSAR6.js";var u=/`{78}(?=`)/g,m=/`{254}(?=`)/g;function _(t){let n=p(t).replaceAll(`
`,"\\n").replace(u,"$& ")||" ",e="`".repeat(g(n)+1),o=/^`|`$|^ .* $/.test(n)&&/[^ ]/.test(n)?" ":"";return`${e}${o}${n}${o}${e}`}r(_,"codeSpan");function h(t,n=""){let e=t.replace(m,"$& "),o="`".repeat(
Math.max(3,g(e)+1)),i=e===""?"":`${e}
`;return`${o}${n.replace(/[^\w+#.:-]/g,"")}
${i}${o}`}r(h,"codeBlock");function x(t,n){return`<details>
<summary>${t}</summary>

${n}

</details>`}r(x,"details");function y(t,n){let[e=[],...o]=[t,...n].map(c=>c.map(a=>a.replaceAll(/\\?\|/g,"\\|"))),i=e.map((c,a)=>[e,...o].reduce((s,d)=>Math.max(s,Math.min(d[a]?.length??0,40)),3)),l=r(
c=>`| ${i.map((a,s)=>(c[s]??"").padEnd(a)).join(" | ")} |`,"line");return[e,i.map(c=>"-".repeat(c)),...o].map(l).join(`
`)}r(y,"table");function O(t,n){return`[${t}](${n.replace(/[\s\p{Cc}()<>\\`|"]/gu,$)})`}r(O,"link");function $(t){return encodeURIComponent(t).replace("(","%28").replace(")","%29")}r($,"percentEncode");
function g(t){return(t.match(/`+/g)??[]).reduce((n,e)=>Math.max(n,e.length),0)}r(g,"longestBacktickRun");export{_ as a,h as b,x as c,y as d,O as e};
