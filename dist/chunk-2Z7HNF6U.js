import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as k,b as C}from"./chunk-GZRL2AQX.js";import{a as S,c as T}from"./chunk-LNOVTY7L.js";import{b as A,c as d,d as h,e as E,i as y}from"./chunk-WTRCKKIT.js";import{a as D}from"./chunk-SREQYG6J.js";
import{b as w}from"./chunk-EFA2AB6B.js";import{a as i,f as x}from"./chunk-EL2KSAR6.js";var f=x(D(),1);var P=1e5,b='Put a value that starts with *, @, !, & or another symbol in quotes, as in "*.ts" or "@octocat".',I='Write one "name: value" on each line, with a space after the colon',$=`${I}, check the\
 indentation, and put a value that holds ": " in quotes.`,M='This key is already set above. Keep one, or start a new item with "- ".',R={BAD_ALIAS:b,BAD_SCALAR_START:b,TAG_RESOLVE_FAILED:b,BLOCK_AS_IMPLICIT_KEY:$,
MULTILINE_IMPLICIT_KEY:$,UNEXPECTED_TOKEN:`${$} Patterns with brackets or braces need quotes too.`,BAD_DQ_ESCAPE:"A backslash in double quotes starts an escape. Use forward slashes or single quotes.",
MULTIPLE_DOCS:'A second document starts here. Remove the "---".',TAB_AS_INDENT:"Indent with spaces, not tabs."};function O({path:e,text:n}){if(n.length>P){let l=`${e} is longer than ${P} characters. M\
ove long guidance to coding-standards.md.`;return{entries:[],problems:[l]}}if(n.trimStart().startsWith("```"))return{entries:[],problems:[`${e} starts with a Markdown fence. Remove the lines with back\
ticks.`]};let t=new f.LineCounter,r=i((l=0)=>`${e}, line ${t.linePos(l).line}`,"placeOf"),s=(0,f.parseDocument)(K(n),{lineCounter:t,prettyErrors:!1,schema:"failsafe",customTags:["null"],uniqueKeys:!1}),
o=U(s).toSorted((l,u)=>l.offset-u.offset)[0];if(o)return{entries:[],problems:[`${r(o.offset)}: not valid YAML. ${o.message}`]};let{contents:a}=s;if(!(0,f.isMap)(a)){let l=a===null||a.toJSON()===null;return{
entries:[],problems:l?[]:[`${r(a.range[0])}: no settings found. ${I}.`]}}let c=[];for(let{key:l,value:u}of a.items){let m=i((g=[])=>r(v(u,g)??l.range[0]),"locate");try{c.push({name:String(l),value:u?.
toJS(s),locate:m})}catch(g){if(!(g instanceof ReferenceError))throw g;return{entries:c,problems:[`${m()}: its aliases expand too far. Write the values out.`]}}}return{entries:c,problems:[]}}i(O,"parse\
ConfigFile");function K(e){return e.replace(/[\u00a0\u2007\u202f]/g," ").trimEnd().replace(/\n---$/,"")}i(K,"tidy");function U(e){let n=[...e.errors,...e.warnings].map(({pos:r,code:s,message:o})=>({offset:r[0],
message:R[s]??`${o}.`})),t=new Set;return(0,f.visit)(e,{Value(r,s){t.add(s.anchor)},Map(r,s){if(t.add(s.anchor),s===e.contents)return;let o=new Set;for(let{key:a}of s.items){let c=d(String(a));o.has(c)&&
n.push({offset:L(a)??0,message:M}),o.add(c)}},Alias(r,{source:s,range:o}){t.has(s)||n.push({offset:o?.[0]??0,message:b})}}),n}i(U,"findSyntaxFaults");function v(e,n){let[t,...r]=n;if((0,f.isSeq)(e)&&typeof t==
"number"){let o=e.items[t];return v(o,r)??L(o)}if(!(0,f.isMap)(e)||typeof t!="string")return;let s=e.items.find(({key:o})=>d(String(o))===d(t));return v(s?.value,r)??L(s?.key)}i(v,"offsetWithin");function L(e){
return(0,f.isNode)(e)?e.range?.[0]:void 0}i(L,"startOf");var F=60;function _(e,n){let t={values:{},places:{},problems:[]},r=new Map;for(let s of e){let o=T(s.name),a=o&&r.get(o);o?n==="file"&&!o.inFile?t.problems.push(j(s,o)):n!=="file"&&o.fileOnly&&!E(s.value)?
t.problems.push(`${s.locate()}: ${o.name} is read only from config.yml. Move it there.`):a?t.problems.push(`${s.locate()}: ${o.name} is already set (${a.locate()}). Keep one.`):(r.set(o,s),E(s.value)||
q(t,s,o)):t.problems.push(G(s,n))}return t}i(_,"checkLayer");function p(e){return`--${e.replaceAll("_","-")}`}i(p,"toFlag");function q(e,n,t){let r=y.shape[t.key].safeParse(n.value,{reportInput:!0});r.
success?(Object.assign(e.values,{[t.key]:r.data}),e.places[t.key]=n.locate()):e.problems.push(...r.error.issues.map(s=>B(n,t,s)))}i(q,"addValue");function G(e,n){let t=S.map(({name:o})=>n==="flag"?p(o):
o),r=e.name.replace(/[:=].*/s,""),s=A(n==="flag"?p(r):r,t)||" See docs/settings.md for the names.";return`${e.locate()}: ${N(r)} is not a setting.${s}`}i(G,"describeUnknown");function j(e,{name:n,secret:t}){
let r=t?'Pass it from a secret under "with:" in the workflow step, and revoke the value if it was committed.':`Set it under "with:" in the workflow step, or with ${p(n)}.`;return`${e.locate()}: ${n} i\
s never read from this file. ${r}`}i(j,"describeMisplaced");function B(e,n,t){let{path:r,input:s,message:o}=t;if(t.code==="custom"&&t.params?.standsAlone)return`${e.locate(r)}: ${o}`;let a=[n.name,...r.
filter(m=>typeof m=="string").map(h)].join("."),c=r.length===0?e.value:s,l=typeof r.at(-1)=="number"?"hold":"be",u=n.secret?"is not valid":`cannot ${l} ${N(c)}`;return`${e.locate(r)}: ${a} ${u}. ${o}`}
i(B,"describeBadValue");function N(e){if(Array.isArray(e))return"a list";if(typeof e=="object"&&e!==null)return"a mapping";let n=String(e).trim().replace(/[^\s/]*:\S*@/,"***@");return JSON.stringify(n.
length>F?`${n.slice(0,F)}\u2026`:n)}i(N,"quote");function ue(e,n){let{values:t,places:r,problems:s}=W(Y(n),V(e)),o=i(c=>`${h(c)} (${r[c]})`,"describe"),a=k(t).map(([c,l])=>`${o(c)} is ${t[c]}, above ${o(l)} at ${t[l]}. Lower the first or raise the s\
econd.`);return t.inputPrice===void 0!=(t.outputPrice===void 0)&&s.length===0&&a.push(`${o(t.inputPrice===void 0?"outputPrice":"inputPrice")} is set alone. Set both input_price and output_price.`),z([
...s,...a]),C({...y.parse({}),...t},t)}i(ue,"resolveSettings");function V({origin:e,values:n}){let t=Object.entries(n).map(([r,s])=>({name:r,value:s,locate:i(()=>e==="flag"?`flag ${p(r)}`:`input ${r}`,
"locate")}));return _(t,e)}i(V,"checkGiven");function Y(e){let{entries:n,problems:t}=e?O(e):{entries:[],problems:[]},r=_(n,"file");return{...r,problems:[...r.problems,...t]}}i(Y,"checkFile");function W(e,n){
let t={...e.values,...n.values};for(let{key:r}of S.filter(({additive:s})=>s))Object.assign(t,{[r]:[e.values[r]??[],n.values[r]??[]].flat()});return{values:t,places:{...e.places,...n.places},problems:[
...n.problems,...e.problems]}}i(W,"mergeLayers");function z(e){if(e.length===0)return;let n=e.length===1?"The settings have a problem:":`The settings have ${e.length} problems:`;throw new w([n,...e].join(
`
- `))}i(z,"refuseProblems");export{p as a,ue as b,V as c};
