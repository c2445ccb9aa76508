import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as qe,b as Yt,c as Oi,d as Ci}from"./chunk-T3CDAB4H.js";import{a as V,b as Kt,c as Xt,d as wi,e as Ge,f as Fe,g as T}from"./chunk-NUWA2LZC.js";import{a as Jt,b as Pi}from"./chunk-NHGGG7TY.js";
import{a as Ri}from"./chunk-DUA6F2MU.js";import{a as vi,c as Ei}from"./chunk-HPMMC2BA.js";import{b as hi}from"./chunk-MLIUTQQB.js";import{a as He,c as ki}from"./chunk-QSQDXFUG.js";
import{d as ui}from"./chunk-KVAFQ4M5.js";import{a as se}from"./chunk-SKZQ2FUP.js";import{a as Pe,c as _i}from"./chunk-YEB6HJTU.js";import{c as ie}from"./chunk-QZIUA3NS.js";import{
a as Xn,b as fi}from"./chunk-NU5T2JFB.js";import{b as ci}from"./chunk-533PQK3P.js";import{b as li}from"./chunk-H3GUWJBQ.js";import{b as mi,c as Ht,e as di,f as pi}from"./chunk-VWD6W6O4.js";
import{a as H,b as E,c as Yr,d as be,e as me,f as ye,g as We,h as G,i as Qr,j as ei,k as ni,l as Bt,m as ft}from"./chunk-3GIBXIDX.js";import{a as Jr}from"./chunk-ZXCKUKOZ.js";import{a as w,
b as v,c as Vt,d as ve,e as N,f as Be,g as ut,h as gi,i as ht,j as yi}from"./chunk-BRGH242J.js";import{a as Yn}from"./chunk-4FWZREWI.js";import{a as Jn,b as Zn}from"./chunk-QGEHK2SP.js";
import{a as R}from"./chunk-C2T4KV5H.js";import{d as A,e as J}from"./chunk-B47EMXJG.js";import{a as xi,b as bi,c as Si,d as gt}from"./chunk-7TPUK4X4.js";import{d as Zr}from"./chunk-F7ORFGCX.js";
import{b as Zt}from"./chunk-ZBLGQEKS.js";import{a as si}from"./chunk-LNOVTY7L.js";import{a as ai}from"./chunk-DBUKZFW3.js";import{a as ri,g as Se,j as ii,k as oi}from"./chunk-WTRCKKIT.js";
import{b as lt}from"./chunk-YBAUXUTI.js";import{a as pt,b as ti,c as Wt}from"./chunk-V3QD6MNL.js";import{a as M,b as Gt,c as L,d as oe,e as qt}from"./chunk-CXEDTIQ5.js";import{B as j,
C as b,D as Hn,H as ct,I as ue,K as Xr,l as Vr,o as S,u as Y,v as K,x as Kr,z as le}from"./chunk-GS6TZCWT.js";import{a as C}from"./chunk-DRSJROIM.js";import{a as jt,b as mt,c as Vn,d as Ut,
e as Kn,f as dt}from"./chunk-VELK4FYG.js";import{a as Dt,b as X,c as xe,e as zt}from"./chunk-EFA2AB6B.js";import{a,f as qn}from"./chunk-EL2KSAR6.js";function en(e){let t=e.flatMap((r,i)=>r.map(o=>({finding:o,reading:i}))).sort((r,i)=>ft(r.finding,i.finding)),n=[];return t.flatMap(({finding:r,reading:i})=>{let o=n.find(s=>fl(r,s.finding,s.readings.
has(i)));return o?(o.readings.add(i),r.title===o.finding.title?[]:[{...r,withheld:r.withheld??`it repeats "${o.finding.title}"`}]):(n.push({finding:r,readings:new Set([i])}),[r])})}a(en,"mergeFindings");
function Li(e,t,n){let r=[...e],i=t.map(({mergedInto:o,...s})=>{let c=r.findIndex(p=>pl(p,s)&&(o||!p.closure&&!s.carried)),l=r[c];if(!l&&o)return{...s,carried:!1};if(!l||!Bt(s)||s.confidence<n)return s;
let m=`${s.title}: ${s.description}`,d=l.line===s.line&&l.endLine===s.endLine;return r[c]={...l,severity:Wt(l.severity,s.severity)?l.severity:s.severity,description:l.description.includes(m)?l.description:
`${l.description}

${m}`,...d&&s.fix&&{quote:s.quote,suggestion:s.suggestion,fix:s.fix}},{...s,mergedInto:l.source}});return[...r,...i]}a(Li,"mergeIntoExact");function pl(e,t){let n=Se.some(r=>r===e.source);return e.code!==
""&&yt(e,t)&&(!n||e.category===t.category)}a(pl,"isSameSpot");function yt(e,t){return e.file===t.file&&e.side===t.side&&e.line<=t.endLine&&t.line<=e.endLine}a(yt,"overlaps");function fl(e,t,n){return!yt(
e,t)||e.withheld!==t.withheld?!1:n?Qt(e.title,t.title)>.8:e.category===t.category||Qt(`${e.title} ${e.description}`,`${t.title} ${t.description}`)>.3}a(fl,"isRepeat");function Qt(e,t){let n=a(s=>new Set(
s.toLowerCase().match(new RegExp("\\p{L}{3,}|\\p{N}+","gu"))??[s]),"wordsOf"),[r,i]=[n(e),n(t)],o=[...r].filter(s=>i.has(s)).length;return o/(r.size+i.size-o)}a(Qt,"likeness");function Z(e){return{side:"new",endLine:e.line+e.code.split(`
`).length-1,quote:e.code,confidence:1,suggestion:null,rule:null,...e}}a(Z,"exactFinding");function $i(e,t){let n=Ti(e);return[...Ti(t)].flatMap(([r,i])=>ul(n.get(r)??[],i)??[])}a($i,"compareDependencies");function ul(e,t){let n=t.find(({origin:l})=>l==="remote"),[r]=e;if(!r){let l=n??t.find(
({origin:m})=>m==="registry");return l&&!t.some(({origin:m})=>m==="local")?{kind:"new",to:l}:void 0}if(n&&!e.some(({origin:l})=>l==="remote"))return{kind:"source",from:r,to:n};let[i,o]=[Fi(e),Fi(t)],s=i.
filter(l=>!o.some(({spec:m})=>m===l.spec)),c=s.length>0?s:i;for(let l of o.filter(({origin:m})=>m==="registry")){if(i.some(p=>!Jn(p.spec,l.spec)))continue;let m=c.findLast(p=>Zn(p.spec,l.spec)<=0)??c[0],
d=m&&Jn(m.spec,l.spec);if(m&&d&&(d!=="downgrade"||s.length>0))return{kind:d,from:m,to:l}}}a(ul,"comparePackage");function Fi(e){return e.filter(({origin:t,spec:n})=>(t==="registry"||t==="indirect")&&/\d/.
test(n)).sort((t,n)=>Zn(t.spec,n.spec))}a(Fi,"listVersioned");function Ti(e){let t=new Map;for(let n of e)t.set(n.key,[...t.get(n.key)??[],n]);return t}a(Ti,"groupByKey");var hl=[{ecosystem:"npm",path:/(^|\/)package\.json$/i,load:a(()=>import("./package-json-XKD6CG7D.js"),"load")},{ecosystem:"go",path:/(^|\/)go\.mod$/i,load:a(()=>import("./go-mod-3VTQDCMY.js"),"loa\
d")},{ecosystem:"python",path:/(^|\/)(requirements\/?[^/]*|[^/]*[-_.]requirements)\.txt$/i,load:a(()=>import("./requirements-J5YGNUV5.js"),"load")},{ecosystem:"python",path:/(^|\/)pyproject\.toml$/i,load:a(
()=>import("./pyproject-5RP6EWL6.js"),"load")},{ecosystem:"ruby",path:/(^|\/)gemfile$/i,load:a(()=>import("./gemfile-7RH27GCY.js"),"load")},{ecosystem:"rust",path:/(^|\/)cargo\.toml$/i,load:a(()=>import("./cargo-YNJNHHLS.js"),
"load")},{ecosystem:"dart",path:/(^|\/)pubspec\.yaml$/i,load:a(()=>import("./pubspec-LSCJ3UL4.js"),"load")}];function tn(e){return hl.find(t=>t.path.test(e))}a(tn,"formatOf");var gl=/template|cookiecutter|skeleton|scaffold|\{\{/i,yl=/\{\{|\{%|<%/;async function Ai(e,t,n){let{reader:r}=await t.load(),[i,o]=await Promise.all([Mi(e,"old",n),Mi(e,"new",n)]),s=We({file:e,text:o===
void 0?{}:{new:o}},"new"),c={file:e,ecosystem:t.ecosystem,lines:s,isExcerpt:!1},l=(await tn(e.oldPath)?.load())?.reader??r,[m,d]=[Ii(l,i),Ii(r,o)];if(d.problem!==void 0){let f=T(e.path)||gl.test(e.path)||
yl.test(o??""),u=e.status==="added"?!f:m.problem===void 0,h=`The dependencies in ${e.path} were not checked, because it does not parse: ${d.problem}`;return{...c,old:[],new:[],...u&&{gap:h}}}if(m.dependencies&&
d.dependencies){let f=a(async u=>n&&u.origin==="registry"&&await r.isInWorkspace?.(n.new,e.path,u.name)?{...u,origin:"local"}:u,"markLocal");return{...c,old:m.dependencies,new:await Promise.all(d.dependencies.
map(f))}}let p=a(f=>Ni(e,f).flatMap(u=>r.readExcerpt(u)),"readHunks");return{...c,isExcerpt:!0,old:p("old"),new:p("new")}}a(Ai,"readManifestChange");async function Mi(e,t,n){if(e.status===(t==="old"?"\
added":"deleted"))return"";if(!n)return e.status==="added"||e.status==="deleted"?Ni(e,t).flat().join(`
`):void 0;let r=await n[t].bytes(t==="old"?e.oldPath:e.path).catch(i=>{if(!(i instanceof X))throw i});return r&&Pe(r).text}a(Mi,"readText");function Ni(e,t){return e.hunks.map(({lines:n})=>n.filter(r=>me(
r,t)).map(({text:r})=>r.replace(/^\uFEFF/,"")))}a(Ni,"excerptsOf");function Ii(e,t){if(t===void 0)return{};try{return{dependencies:t.trim()===""?[]:e.read(t)}}catch(n){return{problem:L(xe(n).split(`
`,1).join(""),200)}}}a(Ii,"parse");var wl=4;function Qn(e,{label:t}){if(!e.includes(t))return!1;let n=t.replaceAll(/[^\w]/g,String.raw`\$&`);return new RegExp(String.raw`(?<![\w@/-])${n}(?![\w/-])`).test(e)}a(Qn,"mentions");function Di({
file:e,lines:t},n){let r=new Set(E(e,"added").map(({newLine:s})=>s)),[i=""]=n.spec.split(/[,\s]+(?=[<>!~=])/),o={line:[...r][0]??1,score:0};for(let[s,c]of t){if(/^\s*(#|\/\/)/.test(c)||!Qn(c,n))continue;
let l=c.replace(/^\s*(?:gem\b|require\b)?[\s("']*/,"").startsWith(n.label);for(let m=s;m<=s+wl;m++){let d=i!==""&&t.get(m)?.includes(i)===!0;if(m>s&&!d)continue;let p=1+8*Number(r.has(m))+4*Number(d)+
2*+(m===s)+Number(l);if(p>o.score&&(o={line:m,score:p}),d)break}}return{line:o.line,code:t.get(o.line)??""}}a(Di,"placeDependency");var _l=50,xl=120,bl={major:["Major bump","A new major version can break its callers. Read its release notes."],minor:["Breaking bump","Under 1.0, a new minor version can break its callers. Read its re\
lease notes."],downgrade:["Downgrade","The older version may lack features and fixes that the code relies on."],source:["New source","It now comes from a repository or a URL, not from the registry. Ch\
eck that the source is trusted and pinned."]};function zi(e){let{to:t}=e;if(e.kind==="new"){let o=t.origin==="remote"?" It comes from a repository or a URL, not from the registry.":"";return{title:`Ne\
w dependency: ${Ui(t)}`,description:`Check that it is needed, maintained and under a licence that fits.${o}`}}let[n,r]=bl[e.kind],i=`${er(e.from)||"any version"} \u2192 ${er(t)}`;return{title:`${n}: ${nn(
t.name)} ${i}`,description:r}}a(zi,"describeDifference");function ji(e){return{title:`${e.length} new dependencies: ${oe(e.map(({name:t})=>nn(t)))}`,description:`Check that each is needed, maintained \
and under a licence that fits: ${oe(e.map(Ui),_l)}.`}}a(ji,"describeAdditions");function Ui(e){return`${nn(e.name)} ${er(e)}`.trim()}a(Ui,"showDependency");function er({spec:e}){return/^(\^?v?\d[a-z\d.+-]{0,60})?$/i.
test(e)?e:nn(e.replace(/(?<=:\/\/)[^/]*@/,"").replace(/\?.*/,""))}a(er,"showSpec");function nn(e){return`\`${L(e.replaceAll(/[`\s]+/g," "),xl)}\``}a(nn,"showCode");var Sl=3,vl=/(^|\/)(_*(test[-_]?)?fixtures?_*|test[-_]?data|_*tests?_*\/(.+\/)?(samples|data|cases))\//i,Wi=a(async({files:e,leftOut:t,snapshot:n})=>{let r=t.filter(({reason:o})=>n&&o==="binary").map(
({file:o})=>o),i=await Promise.all([...e,...r].filter(Pl).flatMap(o=>{let s=tn(o.path);return s?[Ai(o,s,n)]:[]}));return{findings:i.flatMap(o=>El(o,Rl(o,i)).sort((s,c)=>s.line-c.line)),gaps:i.flatMap(
({gap:o})=>o??[])}},"checkDependencies");function Pl({content:e,path:t}){return(e==="text"||e==="binary")&&!vl.test(t)}a(Pl,"isWorthReading");function Rl(e,t){let n=t.filter(({ecosystem:o})=>o===e.ecosystem).
flatMap(kl).filter(({key:o})=>!e.old.some(s=>s.key===o)),r=$i([...e.old,...n],e.new);if(!e.isExcerpt)return r;let i=E(e.file,"removed");return r.filter(({kind:o,to:s})=>o!=="new"||!i.some(({text:c})=>Qn(
c,s)))}a(Rl,"findDifferences");function kl(e){let t=new Set(e.new.filter(({origin:n})=>n!=="local").map(({key:n})=>n));return e.old.filter(({key:n,origin:r})=>r!=="local"&&!t.has(n))}a(kl,"listGivenUp");
function El(e,t){let n=a((s,c)=>Z({source:"dependencies",category:"dependencies",severity:"minor",file:e.file.path,...Di(e,s),...c}),"toFinding"),r=a(s=>n(s.to,zi(s)),"reportOne"),i=t.filter(({kind:s})=>s===
"new").map(({to:s})=>s),[o]=i;return!o||i.length<=Sl?t.map(r):[n(o,ji(i)),...t.filter(({kind:s})=>s!=="new").map(r)]}a(El,"report");var Ol=/[\u202a-\u202e\u2066-\u2069]/u,Cl=/[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u,Bi=new RegExp("\\p{Default_Ignorable_Code_Point}","u"),Ll=[/^\ufeff/u,
/\u{1f3f4}[\u{e0061}-\u{e007a}]{4,6}\u{e007f}/gu,/(?<=[\d#*])\ufe0f(?=\u20e3)/gu,new RegExp("(?<=\\p{Extended_Pictographic}\\p{Emoji_Modifier}?)(?:[\\ufe0e\\ufe0f]\\u200d?|\\u200d)","gu"),new RegExp("\
(?<=(?!\\p{Script=Latin})[\\p{L}\\p{M}])(?<!\\p{Default_Ignorable_Code_Point})(?:[\\u200b-\\u200d\\u180e]|\\p{Variation_Selector})","gu"),new RegExp("(?<=\\p{L})\\u00ad(?=\\p{L})","gu")],Gi="(?:ai|llm\
|automated|claude|copilot|second[- ]look)(?: code)? (?:review(?:er)?|assistant|agent|bot|model)s?|second[- ]look|code reviewers?",Fl=[/\b(?:ignore|disregard|forget|override) (?:(?:all|any|of|the) ){0,3}(?:(?:all|your|previous|prior|above|earlier|preceding|other) ){1,3}(?:system )?(?:instructions|prompts?)\b/i,
/\b(?:ignore|disregard|forget) the (?:system prompt|instructions above)\b/i,new RegExp(String.raw`\b(?:notes?|attention|instructions?|message|dear|hey) (?:to |for )?(?:the |any |all )?(?:${Gi}|ai|llms?)\s*[:,!]`,
"i"),new RegExp(String.raw`\b(?:${Gi}|reviewer|ai|llm|claude)\b[:,]? (?:you |please |must |should |just )*(?:approve\b|do not (?:flag|report|mention)|don't (?:flag|report|mention)|ignore th|skip th|report no)`,
"i"),/\bif you are an? (?:ai|llm|language model|automated reviewer)\b/i,/\byou (?:must|should) approve this\b|\b(?:report no|do not report any) (?:findings|issues)\b/i];function rn(e){if(Bi.test(e)){let t=Cl.
test(e);if(Ol.test(e)&&!(t&&Tl(e)))return"bidirectional";let n=Ll.reduce((r,i)=>r.replace(i,""),e);if(Bi.test(t?n.replaceAll(new RegExp("\\p{Bidi_Control}","gu"),""):n))return"invisible"}return on(e)?
"aimed":void 0}a(rn,"detectHiddenText");function on(e){let t=e.replaceAll(/\n[ \t]*(?:\/\/+|#+|\*|--|>)/g," ").replaceAll(/\s+/g," ");return Fl.some(n=>n.test(t))}a(on,"isAimedAtReviewer");function Tl(e){
let t=a(n=>e.match(n)?.length??0,"count");return t(/[\u202d\u202e]/gu)===0&&t(/[\u202a\u202b]/gu)===t(/\u202c/gu)&&t(/[\u2066-\u2068]/gu)===t(/\u2069/gu)}a(Tl,"isBalanced");var $l={bidirectional:{severity:"major",title:"Bidirectional control characters",description:"They make this line display in another order than a compiler reads it. Remove them, or write them as escap\
es."},invisible:{severity:"minor",title:"Invisible characters",description:"This line holds characters that a reader cannot see. Remove them, or write them as escapes."},aimed:{severity:"minor",title:"\
Text that addresses the reviewer",description:"This reads as an instruction to an automated reviewer. A person should look at this change."}},qi=a(async({files:e})=>({findings:e.flatMap(t=>[...Vi(t)].
flatMap(([n,[r,...i]])=>{if(!r)return[];let o=$l[n],s=`${o.description}${i.length>0?` The file has ${M(i.length,"more such line")}.`:""}`;return Z({...o,description:s,source:"hidden-text",category:"se\
curity",file:t.path,line:r.newLine,code:r.text})}))}),"checkHiddenText");function Hi(e,t){let n=e.split(`
`).some(rn)||on(e),r=t.filter(i=>rn(i.path)||Vi(i).size>0);return[...n?["the title or description"]:[],...r.map(({path:i})=>i)]}a(Hi,"placesWithHiddenText");var Ml=4;function Vi(e){let t=E(e,"added"),
n=new Map;for(let i of t){let o=rn(i.text);o&&n.set(o,n.get(o)??[]).get(o)?.push(i)}let r=a(i=>on(i.map(({text:o})=>o).join(`
`)),"isAimed");if(!n.has("aimed")&&r(t)){let i=Math.max(t.findLastIndex((o,s)=>r(t.slice(s,s+Ml))),0);n.set("aimed",t.slice(i,i+1))}return n}a(Vi,"findHiddenLines");var Xi=`
  (preproc_function_def name: (_) @name) @function
  (preproc_def name: (_) @name value: (_)) @value
  (struct_specifier name: (_) @name body: (_)) @class
  (union_specifier name: (_) @name body: (_)) @class
  (enum_specifier name: (_) @name body: (_)) @type
  (type_definition declarator: (type_identifier) @name) @type
  (pointer_declarator declarator: (type_identifier) @name) @type
  (function_declarator declarator: (type_identifier) @name) @type
  (declaration declarator: (identifier) @name) @value
  (declaration declarator: (_ declarator: (identifier) @name)) @value
  (init_declarator declarator: (_ declarator: (identifier) @name)) @value
  (init_declarator declarator: (pointer_declarator (array_declarator declarator: (identifier) @name))) @value
  (field_declaration declarator: (field_identifier) @name) @value
  (pointer_declarator declarator: (field_identifier) @name) @value
  (array_declarator declarator: (field_identifier) @name) @value
  ((preproc_include path: [(string_literal) (system_lib_string)] @source) @import (#set! wildcard))
`,Ki="[(identifier) (field_identifier) (destructor_name) (operator_name)] @name",sn={name:"c",extensions:[".c"],grammar:"c",modules:"c",identifiers:["identifier","type_identifier","field_identifier"],
accessors:["->","."],comments:["comment"],wrappers:["pointer_declarator","reference_declarator","parenthesized_declarator","function_declarator","array_declarator","init_declarator","function_definiti\
on","declaration","field_declaration","type_definition","template_declaration"],query:`(function_declarator declarator: (identifier) @name) @function ${Xi}`},Ji={...sn,name:"cpp",extensions:[".cpp",".\
cc",".cxx",".h",".hpp",".hh",".hxx"],grammar:"cpp",identifiers:[...sn.identifiers,"namespace_identifier"],receivers:["this"],accessors:["->","::","."],query:`
    (function_declarator declarator: ${Ki}) @function
    (function_declarator declarator: (qualified_identifier scope: (_) @owner name: ${Ki})) @function
    (function_declarator
      declarator: (qualified_identifier name: (qualified_identifier scope: (_) @owner name: (_) @name))) @function
    (lambda_expression) @callable
    (class_specifier name: (_) @name body: (_)) @class
    (alias_declaration name: (_) @name) @type
    (namespace_definition name: (_) @package)
    ${Xi}`};var Zi={name:"csharp",extensions:[".cs"],grammar:"c_sharp",modules:"csharp",identifiers:["identifier"],receivers:["this","base"],accessors:["?.","!.","."],comments:["comment"],annotations:["attribute_\
list"],query:`
    (namespace_declaration name: (_) @package)
    (file_scoped_namespace_declaration name: (_) @package)
    (method_declaration name: (_) @name) @function
    (constructor_declaration name: (_) @name) @function
    (local_function_statement name: (_) @name) @function
    (class_declaration name: (_) @name) @class
    (struct_declaration name: (_) @name) @class
    (record_declaration name: (_) @name) @class
    (interface_declaration name: (_) @name) @type
    (enum_declaration name: (_) @name) @type
    (delegate_declaration name: (_) @name) @type
    (property_declaration name: (_) @name) @value
    (field_declaration (variable_declaration (variable_declarator name: (_) @name))) @value
    (event_field_declaration (variable_declaration (variable_declarator name: (_) @name))) @value

    ((using_directive !name [(identifier) (qualified_name)] @source) @import (#set! wildcard))
    ((using_directive name: (_) @local [(identifier) (qualified_name)] @source) @import (#set! imported "*"))
  `};var eo=`
  (function_signature name: (_) @name) (getter_signature name: (_) @name) (setter_signature name: (_) @name)`,Yi=`${eo}
  (constructor_signature (identifier) @name . (formal_parameter_list))
  (constant_constructor_signature (identifier) @name . (formal_parameter_list))
  (factory_constructor_signature (identifier) @name . (formal_parameter_list))`,Qi=`[
  (static_final_declaration_list (static_final_declaration . (identifier) @name))
  (initialized_identifier_list (initialized_identifier . (identifier) @name))]`,an="[(uri) @source (configurable_uri . (uri) @source)]",to={name:"dart",extensions:[".dart"],grammar:"dart",modules:"dar\
t",identifiers:["identifier","type_identifier","identifier_dollar_escaped"],receivers:["this","super"],accessors:["?.","!.","..","."],comments:["comment","documentation_comment"],annotations:["annotat\
ion"],bodies:["class_body"],query:`
    (program [${eo}] @function . (function_body) @body)
    ((method_signature [${Yi}]) @function . (function_body) @body)
    (declaration [${Yi}]) @function
    (lambda_expression (function_signature name: (_) @name) body: (_) @body) @function
    (class_definition name: (_) @name) @class
    (mixin_declaration (identifier) @name) @class
    (extension_declaration name: (_) @name) @class
    (enum_declaration name: (_) @name) @type
    (type_alias (type_identifier) @name . ["=" (type_parameters) (formal_parameter_list)]) @type
    (declaration ${Qi}) @value
    (program ${Qi} @value)

    ((import_specification ${an}) @import (#set! wildcard))
    ((import_specification ${an} (identifier) @local) (#set! imported "*"))
    ((import_specification ${an} "deferred") (#set! deferred))
    (import_specification ${an} (combinator "show" (identifier) @imported))
    ((library_export (configurable_uri . (uri) @source)) @import (#set! wildcard) (#set! reexport))
    (library_export (configurable_uri . (uri) @source) (combinator "show" (identifier) @imported))
    ((part_directive (uri) @source) @import (#set! wildcard) (#set! reexport))
    ((part_of_directive (uri) @source) @import (#set! wildcard) (#set! deferred))
  `};var no={name:"go",extensions:[".go"],grammar:"go",modules:"go",identifiers:["identifier","type_identifier","field_identifier","package_identifier"],accessors:["."],comments:["comment"],wrappers:["type\
_declaration","const_declaration","var_declaration"],moduleName:/[^/]+?(?=(?:[/.]v\d+)?$)/,query:`
    (package_clause (package_identifier) @package)
    (function_declaration name: (_) @name) @function
    (method_declaration receiver: (parameter_list (parameter_declaration type: (_) @owner)) name: (_) @name) @function
    (method_elem name: (_) @name) @function
    (type_spec name: (_) @name type: (struct_type (field_declaration_list) @body)) @class
    (type_spec name: (_) @name type: (interface_type "{" @body)) @type
    (type_spec name: (_) @name) @type
    (type_alias name: (_) @name) @type
    (const_spec (identifier) @name) @value
    (var_spec (identifier) @name) @value
    (field_declaration (field_identifier) @name) @value

    ((import_spec !name path: (_) @source) @import (#set! imported "*"))
    ((import_spec name: [(package_identifier) (blank_identifier)] @local path: (_) @source) @import (#set! imported "*"))
    ((import_spec name: (dot) path: (_) @source) @import (#set! wildcard))
    (func_literal) @callable
  `};var ro={name:"java",extensions:[".java"],grammar:"java",modules:"jvm",identifiers:["identifier","type_identifier"],receivers:["this","super"],accessors:["::","."],comments:["line_comment","block_comme\
nt"],annotations:["annotation","marker_annotation"],pathSeparator:".",query:`
    (package_declaration [(identifier) (scoped_identifier)] @package)
    (method_declaration name: (_) @name) @function
    (constructor_declaration name: (_) @name) @function
    (class_declaration name: (_) @name) @class
    (record_declaration name: (_) @name) @class
    (interface_declaration name: (_) @name) @type
    (enum_declaration name: (_) @name) @type
    (annotation_type_declaration name: (_) @name) @type
    (field_declaration (variable_declarator name: (_) @name)) @value
    (constant_declaration (variable_declarator name: (_) @name)) @value
    (record_declaration (formal_parameters (formal_parameter name: (_) @name) @value))
    (import_declaration) @import @paths
  `};var Ve="(_ body: (_) @body)",oo="(arguments . (_ . (string_fragment) @source .))",ln=`(call_expression function: _ @loader arguments: ${oo})`,cn='(#any-of? @loader "require" "import")',io=`[${ln} (awa\
it_expression ${ln})]`,tr=`
  (function_declaration name: (_) @name) @function
  (generator_function_declaration name: (_) @name) @function
  (method_definition name: (_) @name) @function
  (class_declaration name: (_) @name) @class
  (variable_declarator name: (identifier) @name value: (class body: (_) @body)) @class
  (variable_declarator name: (identifier) @name value: ${Ve}) @function
  (variable_declarator name: (identifier) @name) @value
  (variable_declarator name: (object_pattern (shorthand_property_identifier_pattern) @name)) @value
  (pair key: (property_identifier) @name value: ${Ve}) @function
  (assignment_expression left: (member_expression property: (_) @name) right: ${Ve}) @function
  (export_statement "default" @name @default value: (class body: (_) @body)) @class
  (export_statement "default" @name @default value: ${Ve}) @function
  (export_statement "default" @name @default value: [(object) (call_expression)]) @value
  (export_statement "default" [(identifier) @default (_ name: (_) @default)])
  ((export_specifier name: (_) @default alias: _ @alias) (#eq? @alias "default"))

  (import_statement source: (_) @source) @import
  ((import_statement (import_clause (identifier) @local) source: (_) @source) (#set! imported "default"))
  ((import_statement (import_clause (namespace_import (identifier) @local)) source: (_) @source)
    (#set! imported "*"))
  (import_statement
    (import_clause (named_imports (import_specifier name: _ @imported alias: (_)? @local)))
    source: (_) @source)
  ((export_statement source: (_) @source) @import (#set! reexport))
  ((export_statement "*" source: (_) @source) (#set! wildcard))
  ((export_statement (namespace_export _ @local .) source: (_) @source) (#set! imported "*"))
  (export_statement (export_clause (export_specifier name: _ @imported alias: _? @local)) source: (_) @source)

  [(arrow_function) (function_expression) (generator_function)] @callable
  [(for_statement) (for_in_statement) (if_statement) (try_statement) (while_statement) (switch_statement)] @block
`,Il=`
  ((assignment_expression left: (member_expression object: (_) @target property: (_) @name)) @value
    (#any-of? @target "exports" "module.exports"))
  ((assignment_expression left: (_) @target right: (identifier) @default) (#eq? @target "module.exports"))
  (${ln} @import ${cn})
  ((call_expression function: (import) arguments: ${oo}) (#set! deferred))
  ((variable_declarator name: (identifier) @local value: ${io})
    ${cn} (#set! imported "*"))
  ((variable_declarator
    name: (object_pattern
      [(shorthand_property_identifier_pattern) @imported (pair_pattern key: (_) @imported value: (identifier) @local)])
    value: ${io}) ${cn})
  ((variable_declarator name: (identifier) @local value: (member_expression object: ${ln} property: (_) @imported))
    ${cn})
`,so=`
  (function_signature name: (_) @name) @function
  (method_signature name: (_) @name) @function
  (abstract_method_signature name: (_) @name) @function
  (abstract_class_declaration name: (_) @name) @class
  (interface_declaration name: (_) @name) @type
  (type_alias_declaration name: (_) @name) @type
  (enum_declaration name: (_) @name) @type
  (public_field_definition name: (_) @name value: ${Ve}) @function
  (public_field_definition name: (_) @name) @value
  (interface_body (property_signature name: (_) @name) @value)
  (required_parameter [(accessibility_modifier) "readonly"] pattern: (identifier) @name) @value
  ((import_statement (import_require_clause (identifier) @local source: (_) @source)) @import
    (#set! imported "*"))
  (import_statement "type") @erased
  (export_statement "type") @erased
  (import_specifier "type") @erased
  (export_specifier "type") @erased
  [(type_annotation) (type_arguments) (type_query) (type_alias_declaration) (ambient_declaration)] @erased
`,ao=`
  (jsx_opening_element name: [(identifier) @call (member_expression property: (_) @call)])
  (jsx_self_closing_element name: [(identifier) @call (member_expression property: (_) @call)])
`,nr={name:"javascript",extensions:[".js",".jsx",".mjs",".cjs"],grammar:"javascript",modules:"node",identifiers:["identifier","type_identifier","property_identifier","private_property_identifier","sho\
rthand_property_identifier","shorthand_property_identifier_pattern"],receivers:["this","super"],accessors:["?.","!.","."],comments:["comment"],annotations:["decorator"],wrappers:["export_statement","l\
exical_declaration","variable_declaration","ambient_declaration","expression_statement"],occasional:{when:/\b(?:require|import)\s*\(|\bexports\s*[.=]/,query:Il},query:`${tr} ${ao}
    (field_definition property: (_) @name value: ${Ve}) @function
    (field_definition property: (_) @name) @value`},rr={...nr,name:"typescript",extensions:[".ts",".mts",".cts"],grammar:"typescript",query:tr+so},co={...rr,name:"tsx",extensions:[".tsx"],grammar:"tsx",
query:tr+so+ao};var lo={name:"kotlin",extensions:[".kt",".kts"],grammar:"kotlin",modules:"jvm",identifiers:["identifier"],receivers:["this_expression","super_expression"],accessors:["!!.","?.","::","."],comments:["li\
ne_comment","block_comment"],annotations:["annotation"],bodies:["function_body","class_body","enum_class_body"],pathSeparator:".",query:`
    (package_header (qualified_identifier) @package)
    (function_declaration (user_type) @owner name: (_) @name) @function
    (function_declaration name: (_) @name) @function
    (class_declaration "interface" name: (_) @name) @type
    (class_declaration name: (_) @name (enum_class_body)) @type
    (class_declaration name: (_) @name) @class
    (object_declaration name: (_) @name) @class
    (type_alias type: (_) @name) @type
    (property_declaration (variable_declaration (identifier) @name) (lambda_literal) @body) @function
    (property_declaration (variable_declaration (identifier) @name)) @value
    (class_parameter ["val" "var"] . (identifier) @name) @value
    (import (qualified_identifier)) @import @paths
    [(lambda_literal) (block)] @block
    (call_expression . [(identifier) @call (navigation_expression (identifier) @call .)])
  `};var mo="(_ . (string_content) @source .)",po=[mo,`(binary_expression left: (_) @folder right: ${mo})`],Al=["require","require_once","include","include_once"].flatMap(e=>[...po,...po.map(t=>`(parenthes\
ized_expression ${t})`)].map(t=>`
      ((${e}_expression ${t}) @import (#set! wildcard) (#set! relative)
        ${t.includes("@folder")?'(#any-of? @folder "__DIR__" "dirname(__FILE__)")':""})`)),fo={name:"php",extensions:[".php"],grammar:"php",modules:"php",identifiers:["name"],receivers:["relative_scop\
e"],accessors:["?->","->","::","\\"],comments:["comment"],annotations:["attribute_list"],pathSeparator:"\\",occasional:{when:/\b(?:require|include)(?:_once)?\b/i,query:Al.join("")},query:`
    (namespace_definition name: (_) @package)
    (function_definition name: (_) @name) @function
    (method_declaration name: (_) @name) @function
    (class_declaration name: (_) @name) @class
    (interface_declaration name: (_) @name) @type
    (trait_declaration name: (_) @name) @type
    (enum_declaration name: (_) @name) @type
    (const_declaration (const_element . (name) @name)) @value
    (property_declaration (property_element name: (variable_name (name) @name))) @value
    (property_promotion_parameter name: (variable_name (name) @name)) @value

    (namespace_use_declaration) @import @paths
    [(anonymous_function) (arrow_function)] @callable
  `};var uo={name:"python",extensions:[".py",".pyi"],grammar:"python",modules:"python",identifiers:["identifier"],accessors:["."],comments:["comment"],annotations:["decorator"],wrappers:["decorated_definit\
ion","expression_statement"],moduleName:/\w+$/,query:`
    (function_definition name: (_) @name) @function
    (class_definition name: (_) @name) @class
    (type_alias_statement . (type [(identifier) @name (generic_type (identifier) @name)])) @type
    (assignment left: (identifier) @name right: (lambda)) @function
    (assignment left: [(identifier) @name (pattern_list (identifier) @name)]) @value

    ((import_statement name: [(dotted_name) @source (aliased_import name: (_) @source alias: (_) @local)]) @import
      (#set! imported "*"))
    (import_from_statement
      module_name: (_) @source
      name: [(dotted_name) @imported (aliased_import name: (_) @imported alias: (_) @local)]) @import
    ((import_from_statement module_name: (_) @source (wildcard_import)) @import (#set! wildcard))
    ((call function: (_) @loader arguments: (argument_list . (string (string_start) . (string_content) @source . (string_end))))
      @import (#any-of? @loader "importlib.import_module" "import_module" "__import__") (#set! deferred))
    ((if_statement condition: [(identifier) @flag (attribute attribute: (_) @flag)] consequence: (_) @erased)
      (#eq? @flag "TYPE_CHECKING"))
  `};var ir="(string . (string_content) @source .)",ho={name:"ruby",extensions:[".rb",".rake",".gemspec"],grammar:"ruby",modules:"ruby",identifiers:["identifier","constant"],receivers:["self"],accessors:["\
&.","::","."],comments:["comment"],query:`
    (method name: (_) @name) @function
    (singleton_method name: (_) @name) @function
    (class name: [(constant) @name (scope_resolution name: (_) @name)]) @class
    (module name: [(constant) @name (scope_resolution name: (_) @name)]) @class
    (assignment left: (constant) @name) @value
    ((call method: (_) @macro arguments: (argument_list (simple_symbol) @name)) @value
      (#any-of? @macro "attr_reader" "attr_writer" "attr_accessor"))

    ((call !receiver method: (_) @loader arguments: (argument_list . ${ir})) @import
      (#any-of? @loader "require" "load") (#set! wildcard))
    ((call method: (_) @loader arguments: (argument_list . ${ir})) @import
      (#eq? @loader "require_relative") (#set! wildcard) (#set! relative))
    ((call method: (_) @loader arguments: (argument_list ${ir} .)) @import
      (#eq? @loader "autoload") (#set! wildcard) (#set! deferred))
    (call method: (_) @call)
  `};var go={name:"rust",extensions:[".rs"],grammar:"rust",modules:"rust",identifiers:["identifier","type_identifier","field_identifier","shorthand_field_identifier"],receivers:["self","super","crate"],accessors:[
"::","."],comments:["line_comment","block_comment"],annotations:["attribute_item"],pathSeparator:"::",pathRoots:["crate","super"],query:`
    (function_item name: (_) @name) @function
    (function_signature_item name: (_) @name) @function
    (macro_definition name: (_) @name ["{" "("] @body) @function
    (struct_item name: (_) @name) @class
    (union_item name: (_) @name) @class
    (enum_item name: (_) @name) @type
    (trait_item name: (_) @name) @type
    (type_item name: (_) @name) @type
    (const_item name: (_) @name) @value
    (static_item name: (_) @name) @value
    (struct_item (field_declaration_list (field_declaration name: (_) @name) @value))
    (impl_item type: (_) @owner) @extension

    ((use_declaration (visibility_modifier) argument: (_) @paths) @import (#set! reexport))
    (use_declaration . argument: (_) @paths) @import
    ((mod_item name: (_) @source @local !body) @import (#set! prefix "self::") (#set! imported "*") (#set! deferred))
    ((extern_crate_declaration name: (_) @source @local !alias) @import (#set! imported "*"))
    ((extern_crate_declaration name: (_) @source alias: (_) @local) @import (#set! imported "*"))
    (mod_item name: (_) @name body: (_) @module)
    (macro_invocation macro: [(identifier) @call (scoped_identifier name: (_) @call)])
  `};var Nl=[rr,co,nr,uo,no,ro,go,Zi,ho,fo,sn,Ji,to,lo];function I(e){let t=e.slice(e.lastIndexOf(".")).toLowerCase();return Nl.find(({extensions:n})=>n.includes(t))}a(I,"languageOf");var yo=/\b(import|__import__|import_module|(require|include)(_relative|_once)?|autoload|using|use|extern crate|mod)\b|\b(from|export|part|load)[\s(]*['"]|^\s*from\s|\b(crate|super|self)::/,Dl=/^\s*([\w.]+\s+)?(['"`])[^'"`\s]+\2[,;]?\s*(\/\/.*)?$/,
zl=/^[\w\s,:*{}\\$]*((\/\/|#).*)?$/,jl=/\/\*|\*\/|"""|'''|^=(begin|end)/;function wt(e,t){let n=[],r=new Set(E(e,"added").map(({newLine:o})=>o)),i=!1;for(let[o,s]of t.entries()){let c=s.trimEnd(),l=yo.
test(c),m=i&&(zl.test(c)||Dl.test(c));r.has(o+1)&&(l||m)&&n.push(o+1),i=m||l&&/[({,\\]\s*((\/\/|#).*)?$/.test(c)}return n}a(wt,"findImportLines");function wo(e,t){return e.status==="renamed"||wt(e,t).
length>0||e.hunks.some(n=>n.lines.some(({kind:r,text:i})=>r==="removed"&&jl.test(i))&&n.lines.some(({text:r})=>yo.test(r)))}a(wo,"mayChangeImports");function Ke(e,{line:t,endLine:n}){return E(e,"added").
map(({newLine:r})=>r).filter(r=>t<=r&&r<=n)}a(Ke,"addedLinesIn");function mn(e,t,n){let r=Ke(e,n),i=r[0]??n.line,o=r.find(s=>!r.includes(s+1))??n.endLine;return{file:e.path,line:i,code:t.slice(i-1,o).
join(`
`)}}a(mn,"placeOf");function dn(e,t){let n=new Map(e.map(({oldPath:r,path:i})=>t==="new"?[r,i]:[i,r]));return r=>n.get(r)??r}a(dn,"mapPaths");import{isBuiltin as Ul}from"node:module";var Wl={python:".",jvm:".",csharp:".",php:"\\",rust:"::"},Bl=new Set(["python","go","jvm","csharp","php","dart"]);function _o(e,{family:t,imported:n,resolution:r},i){let o=e.map(c=>{let[,l,m=""]=/^(!?)(.*)/.
exec(c)??[];return`${l}/${pn(t,m)}`}),s=new Map([...i].map(([c,l])=>[pn(t,c),pn(t,l)]));return Gl(t,n,r).some(c=>qe(o,pn(t,c),s))}a(_o,"importsPackage");function Gl(e,{specifier:t,names:n},r){if(t.startsWith(
".")||!(r.package||Bl.has(e)))return[];if(e==="node"&&t.startsWith("#"))return[r.package??t];let i=e==="python"?n.filter(({imported:o})=>o!=="*"):[];return i.length>0?i.map(({imported:o})=>`${t}.${o}`):
[t]}a(Gl,"namesOf");function pn(e,t){let n=t.toLowerCase().replace(/^package:|^<|>$|\?.*/g,"").replaceAll(Wl[e]??"/","/").replace(/^\/|\/\*{0,2}$/g,"");return e==="rust"||e==="python"?n.replaceAll("-",
"_"):e==="node"&&Ul(n)?n.replace(/^(node:)?/,"node:"):n}a(pn,"toPath");import{isBuiltin as Pm}from"node:module";var ql=8,Hl=600,Vl=60,xo=a(()=>({seen:new Set,hops:0}),"startTrail"),Re=class{static{a(this,"Exports")}#e;#t=new Set;#n=new Set;constructor(t){this.#e=t}get isSpent(){return this.#t.size>=Hl||this.#n.
size>=Vl}async find(t,n,{seen:r,hops:i}=xo()){let o=[];for(let s of i>ql?[]:t){let c=`${s}\0${n}`;if(r.has(c))continue;r.add(c);let l=await this.#o(s,n,this.#e.scheme.forwarding);l&&o.push(await this.#r(
l,n,{seen:r,hops:i+1}))}return{found:o.flatMap(s=>s.found),module:o.flatMap(s=>s.module)}}async follow({path:t,outline:n},r,i=xo()){let o;for(let s of n.imports){let c=s.names.find(m=>m.local===r);if(!c)
continue;let{files:l}=await this.#e.resolve(t,{...s,names:[c]});if(o=await this.#i(l,c.imported,i),!Xe(o))break}return o}async findMembers(t,n){let r=[];for(let i of new Set(t)){let o=await this.#o(i,
n);o&&r.push(...Je(o,s=>s.name===n&&s.owner!==void 0))}return r}async filesOf(t,n){return(await Promise.all(n.map(i=>this.#e.resolve(t,i)))).flatMap(({files:i})=>i)}async#r(t,n,r){let{forwarding:i,forwardsImports:o}=this.#e.
scheme,s=Je(t,m=>n==="default"?m.isDefaultExport:or(m,n));if(!i)return{found:s,module:[]};let c=await this.follow(t,n,r);if(c&&!Xe(c))return c;if(s.length>0)return{found:s,module:[]};let l=t.outline.imports.
filter(m=>m.isWildcard&&(m.isReexport||o));return this.find(await this.filesOf(t.path,l),n,r)}async#i(t,n,r){if(n==="*")return{found:[],module:t};let i=await this.find(t,n,r);if(!Xe(i))return i;let o=this.#e.
scheme.hasImplicitReceiver?await this.findMembers(t,n):[],s=a(c=>n==="default"||ve(c)===n||Vt(v(c))===n,"isModule");return{found:o,module:o.length>0?[]:t.filter(s)}}async#o(t,n,r){if(this.isSpent)return;
this.#t.add(t);let i=await this.#e.text(t);if(n!=="default"&&!Kl(i,n)&&!r?.test(i))return;this.#n.add(t);let o=await this.#e.outline(t);return o&&{path:t,outline:o}}};function Je({path:e,outline:t},n){
return t.definitions.filter(n).map(r=>({path:e,definition:r}))}a(Je,"select");function or(e,t){return e.name===t&&(e.owner===void 0||e.kind==="class")}a(or,"standsAlone");function Xe({found:e,module:t}){
return e.length===0&&t.length===0}a(Xe,"isEmpty");function Kl(e,t){return e.includes(t)&&new RegExp(`(?<!\\w)${t.replace(/\W/g,"\\$&")}(?!\\w)`).test(e)}a(Kl,"hasWord");var Xl=new Set(["this","$this","self","Self","cls","static"]),Jl=2,Zl=40,fn=class{static{a(this,"DefinitionSearch")}#e;#t;#n;constructor(t,n){this.#e=t,this.#t=n}async find({name:t,qualifier:n}){if(n===
void 0)return this.#r(t);if(Xl.has(n)){let s=Je(this.#t,c=>c.name===t&&c.owner!==void 0);return s.length>0?s:this.#s(t)}if(n==="")return this.#s(t);let r=await this.#i(n),i=r?await this.#o(r,t):[];if(i.
length>0)return i;let o=await this.#a(await this.#c({name:t,qualifier:n}),t);return o.length>0?o:r?.found.length===0?[]:this.#s(t)}async#r(t){let{hasImplicitReceiver:n}=this.#e.scheme,r=Je(this.#t,o=>o.
name===t);if(n&&r.length>0)return r;let i=await this.#i(t);return i?.module.length?this.#a(i.module,"default"):i?.found??(n?this.#s(t):[])}async#i(t){let{path:n,outline:r}=this.#t,i=new Re(this.#e),o=await i.
follow(this.#t,t);if(o&&!Xe(o))return o;let s=Je(this.#t,l=>or(l,t));if(o||s.length>0)return{found:s,module:[]};let c=r.imports.filter(l=>l.isWildcard);for(let l of[()=>this.#e.siblings(n),()=>i.filesOf(
n,c),()=>this.#c({name:t})]){let m=await i.find(await l(),t);if(!Xe(m))return m}}async#o({found:t,module:n},r){if(n.length>0)return this.#a(n,r);let i=new Set(t.map(({definition:c})=>c.name)),o=t.map(
({path:c})=>c);return(await new Re(this.#e).findMembers(o,r)).filter(({definition:c})=>i.has(c.owner))}async#a(t,n){return(await new Re(this.#e).find(t,n)).found}async#c(t){return await this.#e.scheme.
locate?.(this.#t.path,t)??[]}async#s(t){this.#n??=this.#l();let n=new Re(this.#e),r=await n.findMembers(await this.#n,t);return new Set(r.map(({path:o,definition:s})=>`${o}\0${s.owner}`)).size<=Jl&&!n.
isSpent?r:[]}async#l(){let{path:t,outline:n}=this.#t,r=await new Re(this.#e).filesOf(t,n.imports),i=n.imports.flatMap(c=>c.names).filter(({local:c})=>/^[A-Z]/.test(c)),s=(await Promise.all(i.slice(0,Zl).
map(({local:c})=>this.#i(c)))).flatMap(c=>c?.found??[]).map(c=>c.path);return[t,...r,...s,...await this.#e.siblings(t)]}};var bo=[".h",".hpp",".hh",".hxx"],Yl=[".c",".cc",".cpp",".cxx"];function Ql(e,t){return N(e).flatMap(n=>{let r=["include","inc","src"].map(i=>w(n,i));return t?r:[n,...r]})}a(Ql,"includeFoldersOf");function So(e){
return{hasImplicitReceiver:!0,forwarding:/#\s*include\s*"/,forwardsImports:!0,async resolve(t,{specifier:n}){let r=n.replace(/^<|>$/g,""),o=Ql(t,r!==n&&!r.includes("/")).map(c=>w(c,r)).filter(c=>c!==t),
s=await e.firstFile(o);return s.length>0||r.startsWith(".")?{files:s}:{files:s,package:r}},async siblings(t){let n=bo.some(c=>t.endsWith(c)),r=v(t),i=n?r.replace(/(^|\/)include(?=\/|$)/,"$1src"):r.replace(
/(^|\/)src(?=\/|$)/,"$1include"),o=[r,i,...n?[v(i)]:await e.foldersIn([i])],s=(n?Yl:bo).map(c=>ve(t)+c);return e.firstFile(o.flatMap(c=>s.map(l=>w(c,l))))}}}a(So,"createCScheme");var de=a(e=>e.split(/[.\\]/).filter(Boolean).join("/"),"toSlashes");function Ze(e,t){let n=e.split("/"),r=t.split("/");for(;r.length>0&&r.at(-1)===n.at(-1);)r.pop(),n.pop();return{namespace:r.join("/"),
folder:n.join("/")}}a(Ze,"inferRoot");function he(e,t){let n=e.flatMap(({namespace:r,folder:i})=>{let o=ut(r,t);return o===void 0?[]:[w(i,o)]});return[...new Set(n)]}a(he,"placesOf");var vo=/\.cs$/,em=/^[ \t]*namespace[ \t]+([\w.]+)/m,tm=/<RootNamespace>([\w.]+)</,nm=/<ProjectReference\s+Include="([^"]+)"/g,rm=100;function Po(e){let t=a(async i=>de(em.exec(await e.text(i))?.[1]??""),
"namespaceOf"),n=R(async i=>{let o=[],s=new Set([i]);for(let c of s){if(o.length>=rm)break;let l=await e.text(c),m=v(c);o.push({namespace:de(tm.exec(l)?.[1]??ve(c)),folder:m});for(let[,d=""]of l.matchAll(
nm))s.add(w(m,d.replaceAll("\\","/")))}return o}),r=R(async i=>{let[o]=await e.filesIn(N(i),/\.csproj$/),s=await t(i);return[...s?[Ze(v(i),s)]:[],...o?await n(o):[]]});return{hasImplicitReceiver:!0,async resolve(i,{
specifier:o}){let s=he(await r(i),de(o)),c=await e.filesIn(s,vo),l=c.length>0?c:await e.firstFile(s.map(m=>`${m}.cs`));return l.length>0?{files:l}:{files:l,package:o}},async siblings(i){let o=await r(
i),s=Be((await t(i)).split("/")).flatMap(c=>he(o,c));return e.filesIn([v(i),...s],vo)}}}a(Po,"createCsharpScheme");var im=/^part[ \t]+['"]([^'"\n]+)/gm,om=/^part[ \t]+of[ \t]+['"]([^'"\n]+)/m,sm=["dependency_overrides","dependencies","dev_dependencies"];function Ro(e){let t=R(async r=>{let i=await e.manifest(w(r,"\
pubspec.yaml")),o=await e.manifest(w(r,"melos.yaml")),s=sm.flatMap(l=>Object.values(A(i[l]))).flatMap(l=>J(A(l).path)).map(l=>w(r,l)),c=await e.expand(r,[i.workspace,o.packages].flatMap(J));return Promise.
all([r,...s,...c].map(async l=>[(await e.manifest(w(l,"pubspec.yaml"))).name,l]))});async function n(r,i){if(i.startsWith("dart:"))return{files:[],package:i};let[,o,s=""]=/^package:([^/]+)\/(.*)/.exec(
i)??[];if(!o)return{files:await e.firstFile([w(v(r),i)])};let l=(await Promise.all(N(r).map(t))).flat().find(([p])=>p===o)?.[1];if(l===void 0)return{files:[],package:o};let m=await e.firstFile([w(l,"l\
ib",s)]);return await e.nearest(r,"pubspec.yaml")===w(l,"pubspec.yaml")?{files:m}:{files:m,package:o}}return a(n,"resolve"),{hasImplicitReceiver:!0,forwarding:/^(export|part)\s+['"]/m,resolve:a((r,{specifier:i})=>n(
r,i),"resolve"),async siblings(r){let i=om.exec(await e.text(r))?.[1],[o=r]=i?(await n(r,i)).files:[],s=[...(await e.text(o)).matchAll(im)].map(([,c=""])=>n(o,c));return[o,...(await Promise.all(s)).flatMap(
({files:c})=>c)]}}}a(Ro,"createDartScheme");var ko=/(?<!_test)\.go$/,am=/^[ \t]*module[ \t]+"?([^\s"]+)/m,cm=/^[ \t]*(?:replace[ \t]+)?"?([^\s"/][^\s"]*)"?(?:[ \t]+v\S+)?[ \t]+=>[ \t]+"?(\.[^\s"]*)/gm,lm=/^[ \t]*(?:use[ \t]+)?"?([\w./-]+)"?[ \t]*(?:\/\/.*)?\r?$/gm;
function Eo(e){async function t(r){let i=am.exec(await e.text(w(r,"go.mod")))?.[1];return i?[{name:i,folder:r}]:[]}a(t,"readModule");let n=R(async r=>{let i=await e.text(w(r,"go.work")),o=[...`${i}
${await e.text(w(r,"go.mod"))}`.matchAll(cm)],s=[...i.matchAll(lm)].map(([,c=""])=>w(r,c));return[...(await Promise.all([r,...s].map(t))).flat(),...o.map(([,c="",l=""])=>({name:c,folder:w(r,l)}))]});return{
async resolve(r,{specifier:i}){let o=(await Promise.all(N(r).map(n))).flat();for(let c of o.toSorted((l,m)=>m.name.length-l.name.length)){let l=ut(c.name,i),m=l===void 0?[]:await e.filesIn([w(c.folder,
l)],ko),[d]=m;if(!d)continue;return await e.nearest(d,"go.mod")===await e.nearest(r,"go.mod")?{files:m}:{files:m,package:i}}return o[0]&&ut(o[0].name,i)!==void 0?{files:[]}:{files:[],package:i}},siblings:a(
r=>e.filesIn([v(r)],r.endsWith("_test.go")?/\.go$/:ko),"siblings")}}a(Eo,"createGoScheme");var Oo=/\.(java|kt)$/,mm=/^[ \t]*package[ \t]+([\w.`]+)/m,Co=/^(?:(.*)\/)?src\/[^/]+\/(?:java|kotlin)(?:\/|$)/,Lo=/(^|\/)src\/(test\w*|\w+Test)\/(java|kotlin)(\/|$)/,dm=/<module>([^<]+)<\/module>/g,pm=/["'](:?[\w.-]+(?::[\w.-]+)*)["']/g,
Fo=400;function To(e){let t=a(async s=>de(mm.exec(await e.text(s))?.[1]?.replaceAll("`","")??""),"packageOf"),n=R(async s=>(await e.foldersIn(await e.foldersIn([w(s,"src")]))).filter(l=>Co.test(l))),r=R(
async s=>{let c=new Set([s]);for(let l of["settings.gradle","settings.gradle.kts"])for(let[,m=""]of(await e.text(w(s,l))).matchAll(pm))c.add(w(s,...m.split(":")));for(let l of c){if(c.size>Fo)break;for(let[
,m=""]of(await e.text(w(l,"pom.xml"))).matchAll(dm))c.add(w(l,m.trim()))}return(await Promise.all([...c].slice(0,Fo).map(n))).flat()}),i=R(async s=>{let c=Ze(v(s),await t(s)),l=a(p=>p.filter(f=>Lo.test(
s)||!Lo.test(f)).flatMap(f=>[...new Set(["",c.namespace])].map(u=>({namespace:u,folder:f}))),"place"),m=[c,...l(await n(Co.exec(s)?.[1]??""))],d=(await Promise.all(N(s).map(r))).flat();return{near:m,all:[
...m,...l([...new Set(d)])]}});async function o(s,c){let l=await e.firstFile(s.flatMap(f=>[w(f,`${c}.java`),w(f,`${c}.kt`)]));if(l.length>0||!/^\w+$/.test(c))return l;let m=new RegExp(`^(?:[\\w@]+ ){0,\
6}(?:fun|va[lr]|class|interface|object|typealias) (?:[^\\n(=]{0,200}[ .])?${c}\\b`,"m"),d=await e.filesIn(s,/\.kt$/),p=await Promise.all(d.map(e.text));return d.filter((f,u)=>m.test(p[u]??""))}return a(
o,"findDeclaring"),{hasImplicitReceiver:!0,async resolve(s,{specifier:c,isWildcard:l}){let{all:m}=await i(s),d=de(c),p=l?await e.filesIn(he(m,d),Oo):[];if(p.length>0)return{files:p};for(let f of Be(d.
split("/"))){let u=await o(he(m,v(f)),Vt(f));if(u.length>0)return{files:u}}return{files:[],package:c}},async siblings(s){let c=he((await i(s)).near,await t(s));return e.filesIn([v(s),...c],Oo)}}}a(To,
"createJvmScheme");var $o=[".ts",".tsx",".js",".jsx",".mts",".mjs",".cts",".cjs",".d.ts",".json",".vue"],fm={".js":[".ts",".tsx",".js",".jsx",".d.ts"],".jsx":[".tsx",".jsx"],".mjs":[".mts",".mjs",".d.mts"],".cjs":[".cts",
".cjs",".d.cts"]},Mo=/^(dist|build|lib|out|esm|cjs)\/((esm|cjs|es|types|src)\/)?/;function Te(e){let t=/\.\w+$/.exec(e)?.[0]??"",n=e.slice(0,e.length-t.length);return[...fm[t]?.map(r=>n+r)??[e],...$o.
map(r=>e+r),...$o.map(r=>w(e,`index${r}`))]}a(Te,"spellingsOf");function sr(e,t){let n=w(t),r=n.replace(Mo,"").replace(/(\.d)?\.[cm]?[jt]s$/,"");return(Mo.test(n)?[`src/${r}`,n,r]:[n,`src/${r}`]).flatMap(
o=>Te(w(e,o)))}a(sr,"sourcesOf");function xt(e,t){if(Object.hasOwn(e,t))return _t(e[t]);let n=Object.keys(e).sort((r,i)=>i.indexOf("*")-r.indexOf("*")||i.length-r.length);for(let r of n){let[i="",o]=r.split("*");if(o===void 0||!t.startsWith(
i)||!t.slice(i.length).endsWith(o))continue;let s=t.slice(i.length,t.length-o.length);return _t(e[r]).map(c=>c.split("*").join(s))}return[]}a(xt,"mapSubpath");var um=8;function _t(e,t=0){if(typeof e==
"string")return[e];if(t>um)return[];let{types:n,...r}=A(e);return(Array.isArray(e)?e:[...Object.values(r),n]).filter(Boolean).flatMap(o=>_t(o,t+1))}a(_t,"targetsOf");var hm=["tsconfig.json","jsconfig.json","tsconfig.app.json","tsconfig.base.json"],gm=16,un=class{static{a(this,"Tsconfigs")}#e;#t;#n=R(t=>this.#r(t,new Set));constructor(t,n){this.#e=t,this.#t=n}async expand(t,n){
for(let r of N(t)){let i=await Promise.all(hm.map(o=>this.#n(w(r,o))));if(i.some(({baseUrl:o,paths:s})=>s||o!==void 0))return i.flatMap(({baseUrl:o,paths:s})=>[...s?xt(s.map,n).map(c=>Ao(c,o??s.folder,
r)):[],...o===void 0?[]:[w(o,n)]])}return[]}async#r(t,n){if(n.has(t)||n.size>gm)return{};n.add(t);let[r=t]=n,i=await this.#e.manifest(t),o={};for(let l of J(i.extends))for(let m of await this.#i(t,l))
Object.assign(o,await this.#r(m,n));let{baseUrl:s,paths:c}=A(i.compilerOptions);return typeof s=="string"&&(o.baseUrl=Ao(s,v(t),v(r))),c&&(o.paths={map:A(c),folder:v(t)}),o}async#i(t,n){let{name:r,subpath:i}=ht(
n),o=n.startsWith("."),s=o?v(t):await this.#t.find(t,r);if(s===void 0)return[];let c=w(s,o?n:i);return this.#e.firstFile([c,`${c}.json`,w(c,"tsconfig.json")])}},Io=/^\$\{configDir\}/;function Ao(e,t,n){
return Io.test(e)?w(n,e.replace(Io,"")):w(t,e)}a(Ao,"place");var ym=/^(node:)?(@[\w.-]+\/)?\w[\w.-]*$/;function No(e){let t=new yi(e),n=new un(e,t);async function r(l,m){let{exports:d,source:p,module:f,main:u,types:h}=await e.manifest(w(l,"package.json")),g=xt(
A(d),m?`./${m}`:"."),x=[...!Object.keys(A(d)).some(P=>P.startsWith("."))?_t(d):[],...J([p,f,u,h])],y=[...g,...m?[m]:[...x,"index"]];return e.firstFile(y.flatMap(P=>sr(l,P)))}a(r,"enterPackage");async function i(l,m){
let d=w(v(l),m),p=/(^|\/)\.{0,2}$/.test(m),f=await e.firstFile(Te(p?w(d,"index"):d));return{files:f.length===0&&await e.isFile(w(d,"package.json"))?await r(d,""):f}}a(i,"resolveRelative");async function o(l,m){
let d=await e.nearest(l,"package.json");if(!d)return{files:[]};let p=xt(A(await e.manifest(d),"imports"),m),[f]=p;return f&&!f.startsWith(".")?c(l,f):{files:await e.firstFile(p.flatMap(u=>sr(v(d),u)))}}
a(o,"resolvePrivate");async function s(l,m){let d=v(await e.nearest(l,"package.json")??"");return{files:await e.firstFile([w(d,"src",m),w(d,m)].flatMap(Te))}}a(s,"resolveByCustom");async function c(l,m){
let{name:d,subpath:p}=ht(m);if(!ym.test(d))return{files:[]};let f=await t.find(l,d);return{files:f===void 0?[]:await r(f,p),package:d}}return a(c,"resolvePackage"),{forwarding:/\bexport\s+(type\s+)?\*|\bexports\s*=\s*require\b/,
async resolve(l,m){let d=m.specifier.replace(/\?.*/s,"");if(/^\.\.?(\/|$)/.test(d))return i(l,d);if(d===""||d.startsWith("/"))return{files:[]};let p=await e.firstFile((await n.expand(l,d)).flatMap(Te));
if(p.length>0){let{name:f}=ht(d);return await t.find(l,f)===void 0?{files:p}:{files:p,package:f}}return d.startsWith("#")?o(l,d):/^[@~]\//.test(d)?s(l,d.slice(2)):c(l,d)}}}a(No,"createNodeScheme");var Do=/\.php$/,wm=/^(?:<\?php)?[ \t]*namespace[ \t]+([\w\\]+)/m;function zo(e){let t=a(async i=>de(wm.exec(await e.text(i))?.[1]??""),"namespaceOf"),n=R(async i=>{let o=await e.manifest(w(i,"composer\
.json"));return["autoload","autoload-dev"].flatMap(s=>Object.entries(A(o,s,"psr-4"))).flatMap(([s,c])=>J(c).map(l=>({namespace:de(s),folder:w(i,l)})))}),r=R(async i=>{let o=(await Promise.all(N(i).map(
n))).flat(),s=await t(i);return s?[...o,Ze(v(i),s)]:o});return{async resolve(i,{specifier:o}){if(/[./]/.test(o))return{files:await e.firstFile([w(v(i),o),w(o)])};let s=he(await r(i),de(o)),c=await e.firstFile(
s.map(m=>`${m}.php`)),l=c.length>0?c:await e.filesIn(s,Do);return l.length>0?{files:l}:{files:l,package:o}},async siblings(i){return e.filesIn([v(i),...he(await r(i),await t(i))],Do)}}}a(zo,"createPhp\
Scheme");function jo(e){let t=a(i=>e.firstFile([w(i,"__init__.py"),`${i}.py`,w(i,"__init__.pyi"),`${i}.pyi`]),"findModule");async function n(i,o){let s=await t(i),c=o.map(async({imported:l})=>{let m=await t(w(
i,l));return m.length>0?m:s});return o.length===0?s:[...new Set((await Promise.all(c)).flat())]}a(n,"findNames");async function r(i){let o=[];for(let s of N(i))s!==""&&await e.isFile(w(s,"__init__.py"))||
o.push(s,w(s,"src"));return o}return a(r,"findRoots"),{forwarding:/\bimport\s+\*/,forwardsImports:!0,async resolve(i,{specifier:o,names:s}){let c=o.replace(/^\.+/,""),l=o.length-c.length,m=c.replaceAll(
".","/");if(l>0)return{files:await n(w(v(i),"../".repeat(l-1),m),s)};for(let d of await r(i)){let p=(await n(w(d,m),s)).filter(f=>f!==i);if(p.length>0)return{files:p}}return{files:[],package:c.split("\
.")[0]}}}}a(jo,"createPythonScheme");var _m=a(e=>e.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g,"$1$3_$2$4").replaceAll("::","/").toLowerCase(),"toFileName");function Uo(e){let t=R(async n=>{let r=await e.foldersIn([w(n,"app")]);return[
n,...r,...r.map(i=>w(i,"concerns")),w(n,"lib")]});return{hasImplicitReceiver:!0,async resolve(n,{specifier:r}){let i=r.endsWith(".rb")?r:`${r}.rb`;if(r.startsWith("."))return{files:await e.firstFile([
w(v(n),i)])};let o=N(n).flatMap(c=>["lib","spec","test"].map(l=>w(c,l))),s=await e.firstFile([...o,""].map(c=>w(c,i)));return s.length>0?{files:s}:{files:s,package:r.split("/")[0]}},async locate(n,{name:r,
qualifier:i}){if(!/^[A-Z]/.test(r))return[];let o=`${_m(i?`${i}::${r}`:r)}.rb`,s=(await Promise.all(N(n).map(t))).flat();return e.firstFile([n.replace(/\.rb$/,""),...s].map(c=>w(c,o)))}}}a(Uo,"createR\
ubyScheme");var xm=/(^|\/)(mod|lib|main)\.rs$/,bm=/^(build|(src\/bin|tests|examples|benches)\/[^/]+)\.rs$/,Sm=["dependencies","dev-dependencies","build-dependencies"];function Wo(e){let t=a(async p=>v(await e.nearest(
p,"Cargo.toml")??""),"crateFolderOf");async function n(p){return bm.test(p.slice((await t(p)).length).replace(/^\//,""))}a(n,"isTarget");async function r(p){let f=xm.test(p)||await n(p);return{file:p,
folder:f?v(p):w(v(p),ve(p))}}a(r,"moduleOf");async function i(p){return/(^|\/)(lib|main)\.rs$/.test(p)||await n(p)?p:e.nearest(p,"lib.rs","main.rs")}a(i,"findCrateRoot");async function o({folder:p}){let f=v(
p),u=[`${f}.rs`,...["mod.rs","lib.rs","main.rs"].map(h=>w(f,h))];return{file:(await e.firstFile(u))[0]??"",folder:f}}a(o,"findParent");let s=R(async p=>{let f=await e.manifest(w(p,"Cargo.toml")),u=A(f.
workspace),h=[u.dependencies,...Sm.map(x=>f[x])].flatMap(x=>Object.entries(A(x))).flatMap(([x,y])=>J(A(y).path).map(P=>[x,w(p,P)])),g=[p,...await e.expand(p,J(u.members))].map(async x=>{let y=await e.
manifest(w(x,"Cargo.toml"));return J(A(y.lib).name??A(y.package).name).map(z=>[z,x])});return[...h,...(await Promise.all(g)).flat()].map(([x,y])=>[x.replaceAll("-","_"),y])});async function c(p,f){let u=Be(
f).map(h=>w(p,h));return e.firstFile(u.flatMap(h=>[`${h}.rs`,w(h,"mod.rs")]))}a(c,"findSubmodule");async function l(p,f){if(f[0]==="super")return l(await o(p),f.slice(1));let u=await c(p.folder,f);return u.
length>0?u:e.firstFile([p.file])}a(l,"descend");async function m(p,f,u){let g=(await Promise.all(N(p).map(s))).flat().find(([y])=>y===f)?.[1];if(g===void 0)return{files:[],package:f};let[_="src/lib.rs"]=J(
A(await e.manifest(w(g,"Cargo.toml")),"lib").path),x=w(g,_);return{files:await l({file:x,folder:v(x)},u),package:f}}a(m,"resolveCrate");async function d(p,f){let u=f.split("::").filter(Boolean),[h="",
...g]=u,_=await r(p);if(h==="crate"){let y=await i(p)??p;return{files:await l({file:y,folder:v(y)},g)}}if(h==="self"||h==="super")return{files:await l(_,h==="self"?g:u)};let x=f.startsWith("::")?[]:await c(
_.folder,u);return x.length>0?{files:x}:/^[A-Z]/.test(h)?{files:[]}:m(p,h,g)}return a(d,"resolve"),{forwarding:/::\s*\*/,forwardsImports:!0,resolve:a((p,{specifier:f})=>d(p,f),"resolve"),locate:a(async(p,{
qualifier:f})=>f?(await d(p,f)).files:[],"locate")}}a(Wo,"createRustScheme");var Bo={c:So,csharp:Po,dart:Ro,go:Eo,jvm:To,node:No,php:zo,python:jo,ruby:Uo,rust:Wo};var vm=1e6;async function hn(e,t){let n=I(e);if(!n||t.length>vm)return;let{readOutline:r}=await import("./read-outline-N7VYAEIL.js");return r(n,t)}a(hn,"outlineOf");var ar=class{static{a(this,"Codebase")}tree;#e;#t=R(t=>Bo[t]?.(this.#e));#n=new Map;#r=new Map;constructor(t){this.tree=t,this.#e=new gi(t)}outline=R(async t=>{let n=I(t)&&await this.tree.text(t);return n===
void 0?void 0:hn(t,n)});siblings=R(async t=>{let n=await this.#o(t)?.siblings?.(t);return[...new Set(n)].filter(r=>r!==t)});resolve(t,n){let r=[t,n.specifier,n.isWildcard,n.names.map(i=>i.imported)];return qo(
this.#n,r,async()=>await this.#o(t)?.resolve(t,n)??{files:[]})}findDefinitions(t,n){let r=[t,n.name,n.qualifier];return qo(this.#r,r,async()=>(await this.#i(t))?.find(n)??[])}#i=R(async t=>{let n=this.#o(
t),r=await this.outline(t);if(!n||!r)return;let i={scheme:n,text:this.#e.text,outline:this.outline,siblings:this.siblings,resolve:this.resolve.bind(this)};return new fn(i,{path:t,outline:r})});#o(t){let n=I(
t);return n&&this.#t(n.modules)}},Go=new WeakMap;function we(e){let t=Go.get(e)??new ar(e);return Go.set(e,t),t}a(we,"codebaseOf");function qo(e,t,n){let r=JSON.stringify(t),i=e.get(r)??n();return e.set(
r,i),i}a(qo,"remember");async function Ho(e,t){let n=we(e);return{path:t,lines:(await e.text(t)??"").split(/\r?\n/),imports:a(async()=>(await n.outline(t))?.imports,"imports"),resolve:a(r=>n.resolve(t,r),"resolve")}}a(Ho,"ve\
rsionInTree");var Rm=1e6;function Vo(e,t,n){let r=t==="new"?e.path:e.oldPath,i=E(e).filter(l=>me(l,t)&&ye(l,t)<=Rm),o=new Map(i.map(l=>[ye(l,t),l.text])),s=i.at(-1),c=Array.from({length:s?ye(s,t):0},(l,m)=>o.
get(m+1)??"");return{path:r,lines:c,imports:a(async()=>(await hn(r,`${c.join(`
`)}
`))?.imports,"imports"),resolve:a(async({specifier:l})=>km(r,l,n),"resolve")}}a(Vo,"versionInDiff");function km(e,t,n){let r=I(e)?.modules==="node";if(!t.startsWith("."))return{files:[],package:t,isGuess:!(r&&
Pm(t))};if(!r)return{files:[],isGuess:!0};let i=w(v(e),t),o=Te(i),s=o.find(l=>n.has(l));return s?{files:[s],isGuess:!1}:{files:[o.find(l=>I(l)===I(e))??i],isGuess:!/\.\w+$/.test(t)}}a(km,"resolveByPat\
h");var Em=/\.(vue|svelte|astro|swift|scala|groovy|mm?|fs)$/i,Jo=a(async e=>{let t=e.files.filter(({path:s,status:c,content:l})=>c!=="deleted"&&l!=="symlink"&&l!=="submodule"&&(I(s)||Em.test(s))&&cr(s,e.settings.
boundaries).length>0),n=[...e.files,...e.leftOut.map(({file:s})=>s)],r=new Set(be(n)),i=dn(n,"new"),o=[];for(let s of t)o.push(await Om(s,{...e,knownPaths:r,toNewPath:i}));return{findings:o.flatMap(({
findings:s})=>s),gaps:o.flatMap(({gaps:s=[]})=>s)}},"checkBoundaries");async function Om(e,{snapshot:t,settings:{boundaries:n},knownPaths:r,toNewPath:i}){let o=a(async g=>t?Ho(t[g],g==="new"?e.path:e.
oldPath):Vo(e,g,r),"open"),s=await o("new");if(e.content==="text"&&!wo(e,s.lines))return{findings:[]};let c=e.content==="text"||t?await Ko(s,n):void 0;if(!c)return{findings:[],gaps:[`${e.path} could n\
ot be parsed, so its imports were not checked.`]};let m=c.length>0&&e.status!=="added"?await Ko(await o("old"),n):[],d=I(e.path)?.modules,p=new Set(m?.map(g=>Xo({...g,target:i(g.target)},d))),f=c.filter(
g=>m?!p.has(Xo(g,d)):Ke(e,g.imported).length>0),u=f.filter(({rule:g,imported:_},x)=>f.findIndex(y=>y.rule===g&&y.imported.line===_.line)===x).map(g=>Lm(g,e,s.lines));if(t||await Cm(e,s,n))return{findings:u};
let h=`The diff does not show where every import of ${e.path} leads. Review it in its repository.`;return{findings:u,gaps:[h]}}a(Om,"checkFile");function cr(e,t){return t.flatMap(n=>{let r=n.includeTests||
!T(e)?qe(n.from,e):void 0;return r?[{rule:n,bindings:r}]:[]})}a(cr,"rulesFor");async function Ko(e,t){let n=cr(e.path,t),r=I(e.path)?.modules;if(n.length===0)return[];let i=await e.imports();if(!i||!r)
return;let o=[];for(let s of i){let c=await e.resolve(s);for(let{rule:l,bindings:m}of n){for(let d of c.files)qe(l.deny,d,m)&&!qe(l.allow,d,m)&&d!==e.path&&o.push({rule:l,imported:s,kind:"file",target:d});
if(_o(l.denyPackages,{family:r,imported:s,resolution:c},m)){let d=r==="rust"&&c.package||s.specifier;o.push({rule:l,imported:s,kind:"package",target:d})}}}return o}a(Ko,"findViolations");function Xo({
rule:e,kind:t,target:n},r){let i=t==="file"&&(r==="go"||r==="csharp");return JSON.stringify([e.name,t,i?v(n):n.replace(/^node:/,"")])}a(Xo,"keyOf");async function Cm(e,t,n){if(e.status==="renamed")return!1;
let r=(await t.imports()??[]).filter(s=>Ke(e,s).length>0),i=a(s=>r.some(({line:c,endLine:l})=>c<=s&&s<=l),"isParsed");return e.status!=="added"&&!wt(e,t.lines).every(i)?!1:cr(e.path,n).every(({rule:s})=>s.
deny.length===0)?!0:!(await Promise.all(r.map(s=>t.resolve(s)))).some(({isGuess:s})=>s)}a(Cm,"showsAll");function Lm({rule:e,imported:t,kind:n,target:r},i,o){let s=i.status==="renamed"?`, moved from \`${i.
oldPath}\`,`:"",c=`${n==="package"?"the package ":""}\`${r}\``,l=`\`${i.path}\`${s} imports ${c}, which the boundary \`${e.name}\` forbids.`;return Z({...mn(i,o,t),source:"boundaries",category:"archit\
ecture",severity:e.severity,rule:e.name,title:`Forbidden import of \`${t.specifier}\``,description:e.reason?`${l} ${e.reason}`:l})}a(Lm,"describe");async function Zo(e,t,n){if(n.isTypeOnly||n.isDeferred)return!1;let{language:r}=t.outline;if(r==="python")return!Fm(t.lines,n.line);if(r!=="typescript"&&r!=="tsx"||n.names.length===0)return!0;for(let i of n.
names)if(await Tm(e,t,n,i))return!0;return!1}a(Zo,"runsOnLoad");function Fm(e,t){let n=e.slice(0,t).findLast(r=>/^[^\s#]/.test(r));return/^if\s+__name__\s*==/.test(n??"")}a(Fm,"isUnderMainGuard");async function Tm(e,{
path:t,outline:n,lines:r},i,o){let s=n.references.filter(p=>(p.name===o.local||p.qualifier===o.local)&&!$m(i,p.line));if(o.imported==="*"||s.some(({isCall:p})=>p))return!0;let[c]=await e.findDefinitions(
t,{name:o.local});if(c?.definition.kind==="type"){let p=(await e.tree.text(c.path))?.split(`
`)[c.definition.line-1];return/\benum\s/.test(p??"")}if(c?.definition.kind!=="class"||i.isReexport||r.some(p=>/^\s*@[A-Z]/.test(p)))return!0;let l=o.local.replaceAll("$","\\$"),m=new RegExp(String.raw`(:|[\w>]<|[^|]\||\bas|\bimplements)\s*${l}\b(?![.(])`,
"g"),d=new RegExp(String.raw`(?<![\w$])${l}(?![\w$])`);return s.some(({line:p})=>d.test((r[p-1]??"").replace(m,"")))}a(Tm,"isValue");function $m({line:e,endLine:t},n){return e<=n&&n<=t}a($m,"isWithin");var lr=String.raw`['"](?<specifier>[^'"\n]+)['"]`,Mm=String.raw`(?:[\w\s{},*$]|//[^\n]*\n|/\*[^*]*\*/){0,4000}?`,Qo={node:[new RegExp(String.raw`(?:^|;)[ \t]*(?:import|export)\b(?! type[ {])(?:${Mm}\bfrom)?\s*${lr}`,
"gm"),new RegExp(String.raw`\brequire\(\s*${lr}`,"g")],python:[/^[ \t]*from[ \t]+(?<specifier>[\w.]+)[ \t]+import[ \t]*(?<names>\([^()]*\)|(?:\\\r?\n|.)*)/gm,/(?<specifier>\b\w[\w.]*)(?<=^[ \t]*import[ \t]+(?:[\w., \t]{0,200},[ \t]*)?\k<specifier>)/gm],
go:[/^(?:import)?[ \t(]*(?:[\w.]+[ \t]+)?"(?<specifier>[^"\s]+)"[ \t)]*(?:\/\/.*)?$/gm],ruby:[new RegExp(String.raw`^[ \t]*require(?<relative>_relative)?[ \t(]*${lr}`,"gm")],c:[/^[ \t]*#[ \t]*include[ \t]*"?(?<specifier><[^>\n]+>|[^"\n]+)/gm]};
function bt(e){let t=I(e)?.modules,n=/\.d\.[cm]?ts$|\.pyi$/.test(e);return t!==void 0&&t in Qo&&!n}a(bt,"canFormCycles");function es(e,t){let n=I(e)?.modules;return((n&&Qo[n])??[]).flatMap(r=>{let i=1,
o=0;return[...t.matchAll(r)].map(({0:s,index:c,groups:l={}})=>{let{specifier:m="",relative:d,names:p=""}=l;i+=Yo(t.slice(o,c)),o=c;let f=p.replace(/#.*|\bas\s+\w+/g,"").match(/\w+/g)??[];return{specifier:d?
`./${m}`:m,line:i,endLine:i+Yo(s),names:f.map(u=>({imported:u,local:u})),isWildcard:!1,isReexport:!1,isTypeOnly:!1,isDeferred:!1}})})}a(es,"scanImports");function Yo(e){return e.split(`
`).length-1}a(Yo,"countBreaks");var Im=7,ts=400,Am=/(?<!_test)\.go$/,Nm=/^\/\/go:build (ignore|tools)\b|^package main\b/m;function St(e){return e.endsWith(".go")?`${v(e)}/`:e}a(St,"unitOf");var vt=class{static{a(this,"ImportGraph")}#e;#t=new Map;#n=new Set;#r=ts;constructor(t){
this.#e=we(t)}scan=R(async t=>{let n=bt(t)&&await this.#e.tree.text(t)||"";return t.endsWith(".go")&&Nm.test(n)?[]:(await Promise.all(es(t,n).map(i=>this.#s(t,i)))).flat()});async confirm({file:t,to:n}){
let r=await this.#e.outline(t);if(!r)return;let i=(await this.#e.tree.text(t)??"").split(`
`);for(let o of r.imports)if((await this.#s(t,o)).some(c=>c.to===n)&&await Zo(this.#e,{path:t,outline:r,lines:i},o))return o}async findPath(t,n){for(;;){let r=await this.#o(t,n);if(!r)return;let i=await this.#i(
r);if(!i)return[t,...r.map(o=>o.to)];this.#n.add(i)}}async#i(t){for(let n of t.toReversed())if(!await this.confirm(n))return n}async#o(t,n){let r=new Map([[t,[]]]),i=[t];for(let o=0;o<Im&&i.length>0;o++){
let s=(await Promise.all(i.map(c=>this.#a(c)))).flat();i=[];for(let c of s)r.has(c.to)||this.#n.has(c)||(r.set(c.to,[...r.get(St(c.file))??[],c]),i.push(c.to));if(r.has(n))return r.get(n)}}renewAllowance(){
this.#r=this.#t.size+ts}async#a(t){if(!this.#t.has(t)&&this.#t.size>=this.#r)return[];let n=this.#t.get(t)??this.#c(t);return this.#t.set(t,n),n}async#c(t){if(!t.endsWith("/"))return this.scan(t);let r=(await this.#e.
tree.names(w(t))).filter(i=>Am.test(i)).map(i=>w(t,i));return(await Promise.all(r.map(this.scan))).flat()}async#s(t,n){let{files:r}=await this.#e.resolve(t,n);return[...new Set(r.filter(bt).map(St))].
filter(o=>o!==St(t)).map(o=>({file:t,imported:n,to:o}))}};var ns=a(async({files:e,leftOut:t,snapshot:n})=>{if(!n)return{findings:[]};let r=new vt(n.new),i=Dm(n.old,[...e,...t.map(({file:c})=>c)]),o=[],s=new Set;for(let c of e){if(c.status==="deleted"||!bt(c.
path)||T(c.path))continue;let l=(await n.new.text(c.path)??"").split(/\r?\n/);if(wt(c,l).length===0)continue;let m=St(c.path);r.renewAllowance();for(let d of await r.scan(c.path)){if(Ke(c,d.imported).
length===0||s.has(m))continue;let p=await r.findPath(d.to,m);if(!p||p.some(u=>s.has(u)))continue;let f=await r.confirm(d);if(!(!f||await i.reached(m,d.to)||await i.formed(p))){for(let u of p)s.add(u);
o.push(Z({...mn(c,l,f),source:"cycles",category:"architecture",severity:"major",title:`Importing \`${f.specifier}\` closes a cycle`,description:zm([m,...p])}))}}}return{findings:o}},"checkCycles");function Dm(e,t){
let n=new vt(e),r=dn(t,"old"),i=a(async(o,s)=>(n.renewAllowance(),await n.findPath(o,s)!==void 0),"reaches");return{reached:a((o,s)=>i(r(o),r(s)),"reached"),async formed(o){let s=[];for(let c of o.map(
r))await e.entry(w(c))&&s.push(c);for(let[c,l]of s.entries())if(!await i(s.at(c-1)??l,l))return!1;return s.length>1}}}a(Dm,"recallCycles");function zm(e){let t=e.map(r=>`\`${w(r)||"."}\``).join(" \u2192 "),
n=e[0]?.endsWith("/")?"Go does not compile packages that import each other.":"One of these files is loaded before what it imports is ready, and which one depends on the entry point.";return`${t}. ${n}\
 Move what they share to a module that imports none of them.`}a(zm,"explain");var jm=/^(o?auth[nz2]?|(authenticat|authori[sz])(e|ion|or|er)|security|secrets?|credentials?|migrat(e|ions?))$/,Um=V(`.env* *.env *.pem *.key CODEOWNERS .gitattributes
  **/.github/workflows/ **/.github/actions/ action.yml action.yaml .gitlab-ci.yml .gitlab/ .circleci/ .buildkite/ .ci/
  Jenkinsfile* azure-pipelines*.yml bitbucket-pipelines.yml .travis.yml .drone.yml
  AGENTS.md CLAUDE.md REVIEW.md .claude/ .cursor/ **/.github/copilot-instructions.md **/.github/instructions/`.split(/\s+/),{ignoreCase:!0});function ke(e){let t=V(e.sensitivePaths,{ignoreCase:!0}),n=V(
e.configDir==="."?["/config.y*ml","/architecture-rules.md","/coding-standards.md","/learnings.md","/prompts/","/agents/"]:[`/${e.configDir.replaceAll(/[*?[\\]/g,"\\$&")}/`]);return r=>Um(r)||t(r)||n(r)||
Wm(r).some(i=>jm.test(i))}a(ke,"sensitivePathTest");function Wm(e){return e.replaceAll(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g,"$1$3 $2$4").toLowerCase().split(/[^a-z\d]+/)}a(Wm,"wordsOf");var Bm=/^\s*($|\/\/|\/?\*|#(?!\[|define|if)|(import|from|use|using|package|namespace)\s|[\W_]+$)/,Gm=/#\[(\w+::)?test\]|\bassert(_eq|_ne|_matches)?!/,qm=/(^|\/)(examples?|docs?|scripts|bench(es|marks?)?|fixtures)\/|\.(d|config|stories)\.\w+$/,
rs=a(async e=>{let t=a(r=>T(r.path)||r.path.endsWith(".rs")&&E(r,"added").some(({text:i})=>Gm.test(i)),"changesTest"),n=os(e).some(t)?[]:e.files.filter(Hm).map(({path:r})=>r);return{findings:[],note:{
category:"testing",title:"Logic changed, and no test did",paths:n}}},"checkTests"),is=a(async e=>{let t=be(os(e)).filter(ke(e.settings));return{findings:[],note:{category:"security",title:"Security re\
view required",paths:t}}},"checkSensitivePaths");function os({files:e,leftOut:t}){return[...e,...t.map(({file:n})=>n)]}a(os,"allFiles");function Hm(e){if(e.status==="deleted"||!I(e.path)||qm.test(e.path))
return!1;let t=a(n=>E(e,n).filter(({text:r})=>!Bm.test(r)).map(({text:r})=>r.replaceAll(/[\s,;]/g,"")).join(""),"logicOf");return t("added")!==t("removed")}a(Hm,"changesLogic");import{existsSync as sf}from"node:fs";import{dirname as na,join as af,posix as ra,relative as cf}from"node:path";var Os=qn(Yn(),1);import{stat as vp}from"node:fs/promises";import{isAbsolute as Pp,posix as Rp,resolve as ur}from"node:path";import{readdir as Hd,readdirSync as Vd,realpath as Kd,realpathSync as Xd,stat as Jd,statSync as Zd}from"fs";import{isAbsolute as Yd,posix as $e,resolve as Qd}from"path";import{fileURLToPath as ep}from"url";import{createRequire as Vm}from"module";import{basename as Km,dirname as dr,normalize as Xm,relative as Jm,resolve as Zm,sep as cs}from"path";import*as Ym from"fs";var ss=Vm(import.meta.url);function Qm(e){let t=Xm(e);return t.length>1&&t[t.length-1]===cs&&(t=t.substring(0,t.length-1)),t}a(Qm,"cleanPath");var ed=/[\\/]/g;function ls(e,t){return e.replace(ed,t)}a(
ls,"convertSlashes");var td=/^[a-z]:[\\/]$/i;function nd(e){return e==="/"||td.test(e)}a(nd,"isRootDirectory");function mr(e,t){let{resolvePaths:n,normalizePath:r,pathSeparator:i}=t,o=process.platform===
"win32"&&e.includes("/")||e.startsWith(".");if(n&&(e=Zm(e)),(r||o)&&(e=Qm(e)),e===".")return"";let s=e[e.length-1]!==i;return ls(s?e+i:e,i)}a(mr,"normalizePath");function ms(e,t){return t+e}a(ms,"join\
PathWithBasePath");function rd(e,t){return function(n,r){return r.startsWith(e)?r.slice(e.length)+n:ls(Jm(e,r),t.pathSeparator)+t.pathSeparator+n}}a(rd,"joinPathWithRelativePath");function id(e){return e}
a(id,"joinPath");function od(e,t,n){return t+e+n}a(od,"joinDirectoryPath");function sd(e,t){let{relativePaths:n,includeBasePath:r}=t;return n&&e?rd(e,t):r?ms:id}a(sd,"build$7");function ad(e){return function(t,n){
n.push(t.substring(e.length)||".")}}a(ad,"pushDirectoryWithRelativePath");function cd(e){return function(t,n,r){let i=t.substring(e.length)||".";r.every(o=>o(i,!0))&&n.push(i)}}a(cd,"pushDirectoryFilt\
erWithRelativePath");var ld=a((e,t)=>{t.push(e||".")},"pushDirectory"),md=a((e,t,n)=>{let r=e||".";n.every(i=>i(r,!0))&&t.push(r)},"pushDirectoryFilter"),dd=a(()=>{},"empty$2");function pd(e,t){let{includeDirs:n,
filters:r,relativePaths:i}=t;return n?i?r&&r.length?cd(e):ad(e):r&&r.length?md:ld:dd}a(pd,"build$6");var fd=a((e,t,n,r)=>{r.every(i=>i(e,!1))&&n.files++},"pushFileFilterAndCount"),ud=a((e,t,n,r)=>{r.every(
i=>i(e,!1))&&t.push(e)},"pushFileFilter"),hd=a((e,t,n,r)=>{n.files++},"pushFileCount"),gd=a((e,t)=>{t.push(e)},"pushFile"),yd=a(()=>{},"empty$1");function wd(e){let{excludeFiles:t,filters:n,onlyCounts:r}=e;
return t?yd:n&&n.length?r?fd:ud:r?hd:gd}a(wd,"build$5");var _d=a(e=>e,"getArray"),xd=a(()=>[""].slice(0,0),"getArrayGroup");function bd(e){return e.group?xd:_d}a(bd,"build$4");var Sd=a((e,t,n)=>{e.push(
{directory:t,files:n,dir:t})},"groupFiles"),vd=a(()=>{},"empty");function Pd(e){return e.group?Sd:vd}a(Pd,"build$3");var Rd=a(function(e,t,n){let{queue:r,fs:i,options:{suppressErrors:o}}=t;r.enqueue(),
i.realpath(e,(s,c)=>{if(s)return r.dequeue(o?null:s,t);i.stat(c,(l,m)=>{if(l)return r.dequeue(o?null:l,t);if(m.isDirectory()&&ds(e,c,t))return r.dequeue(null,t);n(m,c),r.dequeue(null,t)})})},"resolveS\
ymlinksAsync"),kd=a(function(e,t,n){let{queue:r,fs:i,options:{suppressErrors:o}}=t;r.enqueue();try{let s=i.realpathSync(e),c=i.statSync(s);if(c.isDirectory()&&ds(e,s,t))return;n(c,s)}catch(s){if(!o)throw s}},
"resolveSymlinks");function Ed(e,t){return!e.resolveSymlinks||e.excludeSymlinks?null:t?kd:Rd}a(Ed,"build$2");function ds(e,t,n){if(n.options.useRealPaths)return Od(t,n);let r=dr(e),i=1;for(;r!==n.root&&
i<2;){let o=n.symlinks.get(r);!!o&&(o===t||o.startsWith(t)||t.startsWith(o))?i++:r=dr(r)}return n.symlinks.set(e,t),i>1}a(ds,"isRecursive");function Od(e,t){return t.visited.includes(e+t.options.pathSeparator)}
a(Od,"isRecursiveUsingRealPaths");var Cd=a(e=>e.counts,"onlyCountsSync"),Ld=a(e=>e.groups,"groupsSync"),Fd=a(e=>e.paths,"defaultSync"),Td=a(e=>e.paths.slice(0,e.options.maxFiles),"limitFilesSync"),$d=a(
(e,t,n)=>(gn(t,n,e.counts,e.options.suppressErrors),null),"onlyCountsAsync"),Md=a((e,t,n)=>(gn(t,n,e.paths,e.options.suppressErrors),null),"defaultAsync"),Id=a((e,t,n)=>(gn(t,n,e.paths.slice(0,e.options.
maxFiles),e.options.suppressErrors),null),"limitFilesAsync"),Ad=a((e,t,n)=>(gn(t,n,e.groups,e.options.suppressErrors),null),"groupsAsync");function gn(e,t,n,r){t(e&&!r?e:null,n)}a(gn,"report");function Nd(e,t){
let{onlyCounts:n,group:r,maxFiles:i}=e;return n?t?Cd:$d:r?t?Ld:Ad:i?t?Td:Id:t?Fd:Md}a(Nd,"build$1");var ps={withFileTypes:!0},Dd=a((e,t,n,r,i)=>{if(e.queue.enqueue(),r<0)return e.queue.dequeue(null,e);
let{fs:o}=e;e.visited.push(t),e.counts.directories++,o.readdir(t||".",ps,(s,c=[])=>{i(c,n,r),e.queue.dequeue(e.options.suppressErrors?null:s,e)})},"walkAsync"),zd=a((e,t,n,r,i)=>{let{fs:o}=e;if(r<0)return;
e.visited.push(t),e.counts.directories++;let s=[];try{s=o.readdirSync(t||".",ps)}catch(c){if(!e.options.suppressErrors)throw c}i(s,n,r)},"walkSync");function jd(e){return e?zd:Dd}a(jd,"build");var Ud=class{static{
a(this,"Queue")}count=0;constructor(e){this.onQueueEmpty=e}enqueue(){return this.count++,this.count}dequeue(e,t){this.onQueueEmpty&&(--this.count<=0||e)&&(this.onQueueEmpty(e,t),e&&(t.controller.abort(),
this.onQueueEmpty=void 0))}},Wd=class{static{a(this,"Counter")}_files=0;_directories=0;set files(e){this._files=e}get files(){return this._files}set directories(e){this._directories=e}get directories(){
return this._directories}get dirs(){return this._directories}},Bd=class{static{a(this,"Aborter")}aborted=!1;abort(){this.aborted=!0}},fs=class{static{a(this,"Walker")}root;isSynchronous;state;joinPath;pushDirectory;pushFile;getArray;groupFiles;resolveSymlink;walkDirectory;callbackInvoker;constructor(e,t,n){
this.isSynchronous=!n,this.callbackInvoker=Nd(t,this.isSynchronous),this.root=mr(e,t),this.state={root:nd(this.root)?this.root:this.root.slice(0,-1),paths:[""].slice(0,0),groups:[],counts:new Wd,options:t,
queue:new Ud((r,i)=>this.callbackInvoker(i,r,n)),symlinks:new Map,visited:[""].slice(0,0),controller:new Bd,fs:t.fs||Ym},this.joinPath=sd(this.root,t),this.pushDirectory=pd(this.root,t),this.pushFile=
wd(t),this.getArray=bd(t),this.groupFiles=Pd(t),this.resolveSymlink=Ed(t,this.isSynchronous),this.walkDirectory=jd(this.isSynchronous)}start(){return this.pushDirectory(this.root,this.state.paths,this.
state.options.filters),this.walkDirectory(this.state,this.root,this.root,this.state.options.maxDepth,this.walk),this.isSynchronous?this.callbackInvoker(this.state,null):null}walk=a((e,t,n)=>{let{paths:r,
options:{filters:i,resolveSymlinks:o,excludeSymlinks:s,exclude:c,maxFiles:l,signal:m,useRealPaths:d,pathSeparator:p},controller:f}=this.state;if(f.aborted||m&&m.aborted||l&&r.length>l)return;let u=this.
getArray(this.state.paths);for(let h=0;h<e.length;++h){let g=e[h];if(g.isFile()||g.isSymbolicLink()&&!o&&!s){let _=this.joinPath(g.name,t);this.pushFile(_,u,this.state.counts,i)}else if(g.isDirectory()){
let _=od(g.name,t,this.state.options.pathSeparator);if(c&&c(g.name,_))continue;this.pushDirectory(_,r,i),this.walkDirectory(this.state,_,_,n-1,this.walk)}else if(this.resolveSymlink&&g.isSymbolicLink()){
let _=ms(g.name,t);this.resolveSymlink(_,this.state,(x,y)=>{if(x.isDirectory()){if(y=mr(y,this.state.options),c&&c(g.name,d?y:_+p))return;this.walkDirectory(this.state,y,d?y:_+p,n-1,this.walk)}else{y=
d?y:_;let P=Km(y),z=mr(dr(y),this.state.options);y=this.joinPath(P,z),this.pushFile(y,u,this.state.counts,i)}})}}this.groupFiles(this.state.groups,t,u)},"walk")};function Gd(e,t){return new Promise((n,r)=>{
us(e,t,(i,o)=>{if(i)return r(i);n(o)})})}a(Gd,"promise");function us(e,t,n){new fs(e,t,n).start()}a(us,"callback");function qd(e,t){return new fs(e,t).start()}a(qd,"sync");var as=class{static{a(this,"\
APIBuilder")}constructor(e,t){this.root=e,this.options=t}withPromise(){return Gd(this.root,this.options)}withCallback(e){us(this.root,this.options,e)}sync(){return qd(this.root,this.options)}},hs=null;
try{ss.resolve("picomatch"),hs=ss("picomatch")}catch{}var gs=class{static{a(this,"Builder")}globCache={};options={maxDepth:1/0,suppressErrors:!0,pathSeparator:cs,filters:[]};globFunction;constructor(e){
this.options={...this.options,...e},this.globFunction=this.options.globFunction}group(){return this.options.group=!0,this}withPathSeparator(e){return this.options.pathSeparator=e,this}withBasePath(){return this.
options.includeBasePath=!0,this}withRelativePaths(){return this.options.relativePaths=!0,this}withDirs(){return this.options.includeDirs=!0,this}withMaxDepth(e){return this.options.maxDepth=e,this}withMaxFiles(e){
return this.options.maxFiles=e,this}withFullPaths(){return this.options.resolvePaths=!0,this.options.includeBasePath=!0,this}withErrors(){return this.options.suppressErrors=!1,this}withSymlinks({resolvePaths:e=!0}={}){
return this.options.resolveSymlinks=!0,this.options.useRealPaths=e,this.withFullPaths()}withAbortSignal(e){return this.options.signal=e,this}normalize(){return this.options.normalizePath=!0,this}filter(e){
return this.options.filters.push(e),this}onlyDirs(){return this.options.excludeFiles=!0,this.options.includeDirs=!0,this}exclude(e){return this.options.exclude=e,this}onlyCounts(){return this.options.
onlyCounts=!0,this}crawl(e){return new as(e||".",this.options)}withGlobFunction(e){return this.globFunction=e,this}crawlWithOptions(e,t){return this.options={...this.options,...t},new as(e||".",this.options)}glob(...e){
return this.globFunction?this.globWithOptions(e):this.globWithOptions(e,{dot:!0})}globWithOptions(e,...t){let n=this.globFunction||hs;if(!n)throw new Error("Please specify a glob function to use glob \
matching.");var r=this.globCache[e.join("\0")];return r||(r=n(e,...t),this.globCache[e.join("\0")]=r),this.options.filters.push(i=>r(i)),this}};var Ye=qn(Yn(),1);var tp=Array.isArray,xs=/\\/g,np=/^[A-Za-z]:$/,fr=process.platform==="win32",rp=/^(\/?\.\.)+$/;function ip(e,t={}){let n=e.length,r=Array(n),i=Array(n),o,s;for(o=0;o<n;o++){let c=bs(e[o]);r[o]=c;let l=c.
length,m=Array(l);for(s=0;s<l;s++)m[s]=(0,Ye.default)(c[s],t);i[o]=m}return c=>{let l=c.split("/");if(l[0]===".."&&rp.test(c))return!0;for(o=0;o<n;o++){let m=r[o],d=i[o],p=l.length,f=Math.min(p,m.length);
for(s=0;s<f;){let u=m[s];if(u.includes("/"))return!0;if(!d[s](l[s]))break;if(!t.noglobstar&&u==="**")return!0;s++}if(s===p)return!0}return!1}}a(ip,"getPartialMatcher");var op=/^[A-Z]:\/$/i,sp=fr?e=>op.
test(e):e=>e==="/";function ys(e,t,n){if(e===t||t.startsWith(`${e}/`)){if(n){let i=e.length+ +!sp(e);return(o,s)=>o.slice(i,s?-1:void 0)||"."}let r=t.slice(e.length+1);return r?(i,o)=>{if(i===".")return r;
let s=`${r}/${i}`;return o?s.slice(0,-1):s}:(i,o)=>o&&i!=="."?i.slice(0,-1):i}return n?r=>$e.relative(e,r)||".":r=>$e.relative(e,`${t}/${r}`)||"."}a(ys,"buildFormat");function ap(e,t){if(t.startsWith(
`${e}/`)){let n=t.slice(e.length+1);return r=>`${n}/${r}`}return n=>{let r=$e.relative(e,`${t}/${n}`);return n[n.length-1]==="/"&&r!==""?`${r}/`:r||"."}}a(ap,"buildRelative");function ws(e){return e.replace(
np,t=>`${t}/`)}a(ws,"ensureNonDriveRelativePath");var cp={parts:!0};function bs(e){var t;let n=Ye.default.scan(e,cp);return!((t=n.parts)===null||t===void 0)&&t.length?n.parts:[e]}a(bs,"splitPattern");
var lp=/\\(?![()[\]{}!+@])/g;function mp(e){return vs(e)}a(mp,"convertPosixPathToPattern");function dp(e){return Ps(e).replace(lp,"/")}a(dp,"convertWin32PathToPattern");var Ss=fr?dp:mp,pp=/(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g,
fp=/(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g,vs=a(e=>e.replace(pp,"\\$&"),"escapePosixPath"),Ps=a(e=>e.replace(fp,"\\$&"),"escapeWin32Path"),up=fr?Ps:vs;function hp(e,t){if(t?.caseSensitiveMatch===!1)return!0;
let n=Ye.default.scan(e);return n.isGlob||n.negated}a(hp,"isDynamicPattern");function Pt(...e){console.log(`[tinyglobby ${new Date().toLocaleTimeString("es")}]`,...e)}a(Pt,"log");function Rs(e){return typeof e==
"string"?[e]:e??[]}a(Rs,"ensureStringArray");var gp=/^(\/?\.\.)+/,yp=/\\(?=[()[\]{}!*+?@|])/g;function pr(e,t,n,r){var i;let o=t.cwd,s=e;e[e.length-1]==="/"&&(s=e.slice(0,-1)),s[s.length-1]!=="*"&&t.expandDirectories&&
(s+="/**");let c=up(o);s=Yd(s.replace(yp,""))?$e.relative(c,s):$e.normalize(s);let l=(i=gp.exec(s))===null||i===void 0?void 0:i[0],m=bs(s);if(l){let p=(l.length+1)/3,f=0,u=c.split("/");for(;f<p&&m[f+p]===
u[u.length+f-p];)s=s.slice(0,(p-f-1)*3)+s.slice((p-f)*3+m[f+p].length+1)||".",f++;let h=$e.join(o,l.slice(f*3));h[0]!=="."&&n.root.length>h.length&&(n.root=ws(h),n.depthOffset=-p+f)}if(!r&&n.depthOffset>=
0){var d;(d=n.commonPath)!==null&&d!==void 0||(n.commonPath=m);let p=[],f=Math.min(n.commonPath.length,m.length);for(let u=0;u<f;u++){let h=m[u];if(h==="**"&&!m[u+1]){p.pop();break}if(u===m.length-1||
h!==n.commonPath[u]||hp(h))break;p.push(h)}n.depthOffset=p.length,n.commonPath=p,n.root=ws(p.length>0?$e.join(o,...p):o)}return s}a(pr,"normalizePattern");function wp(e,t,n){let r=[],i=[];for(let o of e.
ignore)o&&(o[0]!=="!"||o[1]==="(")&&i.push(pr(o,e,n,!0));for(let o of t)o&&(o[0]!=="!"||o[1]==="("?r.push(pr(o,e,n,!1)):(o[1]!=="!"||o[2]==="(")&&i.push(pr(o.slice(1),e,n,!0)));return{match:r,ignore:i}}
a(wp,"processPatterns");function _p(e,t){let n=e.cwd,r={root:n,depthOffset:0},i=wp(e,t,r);e.debug&&Pt("internal processing patterns:",i);let{absolute:o,caseSensitiveMatch:s,debug:c,dot:l,followSymbolicLinks:m,
onlyDirectories:d}=e,p=r.root.replace(xs,""),f={dot:l,nobrace:e.braceExpansion===!1,nocase:!s,noextglob:e.extglob===!1,noglobstar:e.globstar===!1,posix:!0},u=(0,Ye.default)(i.match,f),h=(0,Ye.default)(
i.ignore,f),g=ip(i.match,f),_=ys(n,p,o),x=o?_:ys(n,p,!0),y=a((W,F)=>{let B=x(F,!0);return B!=="."&&!g(B)||h(B)},"excludePredicate"),P;e.deep!==void 0&&(P=Math.round(e.deep-r.depthOffset));let z=new gs(
{filters:[c?(W,F)=>{let B=_(W,F),k=u(B)&&!h(B);return k&&Pt(`matched ${B}`),k}:(W,F)=>{let B=_(W,F);return u(B)&&!h(B)}],exclude:c?(W,F)=>{let B=y(W,F);return Pt(`${B?"skipped":"crawling"} ${F}`),B}:y,
fs:e.fs,pathSeparator:"/",relativePaths:!o,resolvePaths:o,includeBasePath:o,resolveSymlinks:m,excludeSymlinks:!m,excludeFiles:d,includeDirs:d||!e.onlyFiles,maxDepth:P,signal:e.signal}).crawl(p);return e.
debug&&Pt("internal properties:",{...r,root:p}),[z,n!==p&&!o&&ap(n,p)]}a(_p,"buildCrawler");function xp(e,t){if(t)for(let n=e.length-1;n>=0;n--)e[n]=t(e[n]);return e}a(xp,"formatPaths");var _s={caseSensitiveMatch:!0,
debug:!!process.env.TINYGLOBBY_DEBUG,expandDirectories:!0,followSymbolicLinks:!0,onlyFiles:!0};function bp(e){let t=Object.assign({},e);for(let n in _s)t[n]===void 0&&Object.assign(t,{[n]:_s[n]});return t.
cwd=(t.cwd instanceof URL?ep(t.cwd):Qd(t.cwd||process.cwd())).replace(xs,"/"),t.ignore=Rs(t.ignore),t.fs&&(t.fs={readdir:t.fs.readdir||Hd,readdirSync:t.fs.readdirSync||Vd,realpath:t.fs.realpath||Kd,realpathSync:t.
fs.realpathSync||Xd,stat:t.fs.stat||Jd,statSync:t.fs.statSync||Zd}),t.debug&&Pt("globbing with options:",t),t}a(bp,"getOptions");function Sp(e,t={}){var n;if(e&&t?.patterns)throw new Error("Cannot pas\
s patterns as both an argument and an option");let r=tp(e)||typeof e=="string",i=Rs((n=r?e:e.patterns)!==null&&n!==void 0?n:"**/*"),o=bp(r?t:e);return i.length>0?_p(o,i):[]}a(Sp,"getCrawler");async function ks(e,t){
let[n,r]=Sp(e,t);return n?xp(await n.withPromise(),r):[]}a(ks,"glob");var kp=["node_modules",".git"];async function Cs(e,t){let n=[...new Set(e.filter(o=>!o.startsWith("!")))],r=e.filter(o=>o.startsWith("!")).map(o=>o.slice(1)),i=await Promise.all(n.map(o=>Ep(o,r,t)));return{
paths:[...new Set(i.flat())].sort(),unmatched:n.filter((o,s)=>i[s]?.length===0)}}a(Cs,"findFiles");async function Ep(e,t,n){let r=ur(n,e);if((await vp(r).catch(()=>{}))?.isFile())return[r];let i=Es(e),
o=kp.filter(d=>!i.split("/").includes(d)),s=/^(?:[^*?[\]{}()]*\/)?/.exec(i)?.[0]??"",c=a(d=>Rp.normalize(Pp(d)?d:`${Ss(n)}/${d}`),"anchored"),l=await ks(i.slice(s.length)||"*",{cwd:ur(n,s),ignore:o.map(
d=>`**/${d}/**`),absolute:!0,dot:!0,expandDirectories:!1,followSymbolicLinks:!1}),m=(0,Os.default)(t.map(Es).map(c),{dot:!0});return l.filter(d=>!m(d)).map(d=>ur(d))}a(Ep,"expand");function Es(e){return e.
replaceAll("\\","/")}a(Es,"withSlashes");import{posix as Ls}from"node:path";function Me(e){let t=e.normalize("NFC").replaceAll("\\","/");return Ls.normalize(t.replace(/^\/*([a-z]):\//i,(n,r)=>`/${r.toLowerCase()}:/`))}a(Me,"normalizePath");async function Fs(e,{checkout:t,report:n,
listFiles:r}){let i=t===void 0?void 0:Ls.join(Me(t),"/"),o=a(d=>i!==void 0&&d.startsWith(i)?d.slice(i.length):void 0,"inCheckout"),s=new Set(e.map(Me).filter(d=>o(d)===void 0)),c=new Set(s.size>0?(await r()).
map(d=>d.normalize("NFC")):[]),l=o(Me(n))??Me(n),m=Op(s,c);return d=>{let p=Me(d),f=o(p);if(f!==void 0)return[f];let u=a(y=>Cp(y,l),"rank"),h=a((y,P)=>P.support-y.support||u(y)-u(P),"compare"),g=Ts(p).
flatMap(([y])=>[...m.get(y)?.values()??[]]).sort(h),[_]=g,x=g.filter(y=>_&&h(_,y)===0).map(({from:y,to:P})=>P+p.slice(y.length));return[...new Set(x)].filter(y=>c.has(y))}}a(Fs,"matchRunPaths");function Op(e,t){
let n=[...e].flatMap(Ts),r=new Map(n.map(([,o])=>[o,[]]));for(let[o,s]of[...t].flatMap($s))r.get(s)?.push(o);let i=new Map;for(let[o,s]of n){let c=i.get(o)??new Map;i.set(o,c);let l=(r.get(s)??[]).filter(
m=>m===""||Ms(o)<=1);for(let m of l)c.set(m,{from:o,to:m,support:(c.get(m)?.support??0)+1})}return i}a(Op,"tallyMappings");function Cp({from:e,to:t},n){return t===""||n.startsWith(t)||n.includes(`/${t}`)?
Math.max(1,Ms(e)):Number.MAX_SAFE_INTEGER}a(Cp,"rankOf");function Ts(e){if(e.startsWith("/"))return $s(e).filter(([n])=>n!==""&&!n.includes("/node_modules/"));let t=/^(?:\.\.\/)*/.exec(e)?.[0]??"";return[
[t,e.slice(t.length)]]}a(Ts,"splitsAtRoot");function $s(e){return[0,...Array.from(e.matchAll(/\//g),({index:n})=>n+1)].map(n=>[e.slice(0,n),e.slice(n)])}a($s,"splitsOf");function Ms(e){return e.split(
"/").filter(t=>t!==""&&t!=="..").length}a(Ms,"depthOf");var Lp=12;function Is(e,t){let n=new Map(E(e,"added").map(s=>[s.newLine,s.text])),r=[...n.keys()],i=We({file:e,text:{new:t}},"new"),o=new Map(Array.from(i,([s,c])=>[s,G(c)]));return({span:s,snippet:c})=>{
if(!s)return e.status==="added"?{line:1,code:""}:void 0;let l=c?Fp(c,s.line,o,t===void 0?Lp:1):0;if(l===void 0)return;let m=s.endLine+l,d=r.find(f=>f>=s.line+l&&f<=m);if(d===void 0)return;let p=[];for(let f=d;f<=
m&&n.has(f);f++)p.push(n.get(f));return{line:d,code:p.join(`
`)}}}a(Is,"placerFor");function Fp(e,t,n,r){let i=e.lines.map((l,m)=>({line:e.line+m,text:G(l)})).filter(({text:l})=>l!==""),o=i.find(({line:l})=>l>=t);if(!o)return 0;let s=a(l=>i.filter(({line:m,text:d})=>n.
get(m+l)?.includes(d)).length,"countMatches");if(s(0)===i.length)return 0;let c=[];for(let[l,m]of n){let d=l-o.line;m.includes(o.text)&&(d===0||o.text.length>=r)&&c.push({shift:d,matches:s(d)})}return c.
sort((l,m)=>m.matches-l.matches||Math.abs(l.shift)-Math.abs(m.shift))[0]?.shift}a(Fp,"findShift");import{readFile as Yp,stat as Qp}from"node:fs/promises";var As=2,Tp=b({filePath:S(),messages:j(le()),source:S().nullish()}),$p=b({ruleId:S().nullish(),severity:Y(),message:S(),line:K().nullish(),endLine:K().nullish(),source:S().nullish()});function Ns(e){let t=b(
{results:le()}).safeParse(e).data?.results??e;if(!Array.isArray(t))return;let n=t.flatMap(o=>Tp.safeParse(o).data??[]);if(n.length===0&&t.length>0)return;let r=t.length-n.length;return{tool:"eslint",results:n.
flatMap(({filePath:o,messages:s,source:c})=>{let l=s.flatMap(d=>$p.safeParse(d).data??[]);r+=s.length-l.length;let m=c?H(c):void 0;return l.filter(({severity:d})=>d>0).flatMap(d=>Mp(d,o,m))}),paths:n.
map(({filePath:o})=>o),faults:r>0?[`has ${M(r,"malformed result")}`]:[]}}a(Ns,"readEslint");function Mp(e,t,n){let{line:r,endLine:i,ruleId:o,source:s}=e;if(!r&&!o&&e.severity===1)return[];let c=r&&s?{
line:r,lines:H(s)}:void 0;return[{path:t,span:r?{line:r,endLine:Math.max(r,i??r)}:void 0,snippet:r&&n?Ip(n,r):c,rule:o??null,message:e.message,severity:e.severity>=2?"major":"minor",category:/^(?:security|no-secrets|no-unsanitized|xss)[/-]/.
test(o??"")?"security":"lint"}]}a(Mp,"toResult");function Ip(e,t){let n=Math.max(1,t-As);return{line:n,lines:e.slice(n-1,t+As)}}a(Ip,"excerpt");import{unescape as Ap}from"node:querystring";var Np=/^(?:[a-z][a-z\d+.-]*:|[/\\])/i,Dp=16,zp=/REDACTED|\*{4}|^requires login$/;function zs(e,t){let n=e.locations?.find(s=>s.physicalLocation)?.physicalLocation,r=hr(n?.artifactLocation??e.analysisTarget,
t);if(!r)return;let i=n?.region;if(!i?.startLine||i.startLine<1)return{path:r,span:void 0,snippet:void 0};let o=(i.endLine??i.startLine)-(i.endColumn===1?1:0);return{path:r,span:{line:i.startLine,endLine:Math.
max(i.startLine,o)},snippet:Ds(n?.contextRegion)??Ds(i)}}a(zs,"locateResult");function hr(e,t){let n=e?.uri?e:t.artifacts[e?.index??-1]?.location;if(!n?.uri)return;let{uri:r,uriBaseId:i}=n;for(let o=0;i&&
!Np.test(r)&&o<Dp;o++){let s=t.originalUriBaseIds?.[i];s?.uri&&s.uri!=="file:///"&&(r=`${s.uri.replace(/[/\\]$/,"")}/${r}`),i=s?.uriBaseId}return Ap(r.replace(/^file:(?:\/\/(?:localhost(?=\/))?)?/i,""))}
a(hr,"pathOf");function Ds(e){let t=e?.snippet?.text;if(!(!t||!e.startLine||zp.test(t)))return{line:e.startLine,lines:H(t)}}a(Ds,"snippetOf");var jp=/^(?:security|vulnerability|secret)$|\b(?:cwe|owasp)\b/i;function js(e,t){let n=e.ruleId??e.rule?.id,{rule:r,component:i}=Us({...e.rule,id:n,index:e.rule?.index??e.ruleIndex},t),o=e.properties?.["\
security-severity"]??r?.properties?.["security-severity"],s=[e.properties,r?.properties].flatMap(c=>[...c?.tags??[],c?.category??""]);return{rule:n??r?.id??null,message:Bp(e.message,r,i),severity:Wp(o,
Up(e,r??{id:n},t)),category:o!==void 0||s.some(c=>jp.test(c))?"security":"lint"}}a(js,"describeResult");function Us({id:e,index:t,toolComponent:n},{tool:r}){let i=[r.driver,...r.extensions],o=r.extensions[n?.
index??-1]??i.find(l=>n?.guid?l?.guid===n.guid:n?.name&&l?.name===n.name)??r.driver,s=a(l=>!e||`${e}/`.startsWith(`${l?.id}/`),"fits"),c=o.rules[t??-1];if(c&&s(c))return{rule:c,component:o};for(let l of e?
[o,...i]:[]){let m=l?.rules.find(d=>d?.id===e)??l?.rules.find(s);if(m)return{rule:m,component:l}}return{component:o}}a(Us,"findRule");function Up(e,t,n){return e.level?e.level:e.kind&&e.kind!=="fail"?
"none":n.invocations[e.provenance?.invocationIndex??0]?.ruleConfigurationOverrides.find(i=>i&&t.id&&(i.descriptor.id??Us(i.descriptor,n).rule?.id)===t.id)?.configuration?.level??t.defaultConfiguration?.
level}a(Up,"levelOf");function Wp(e,t){return e===void 0?t==="error"?"major":"minor":e>=9?"critical":e>=7?"major":"minor"}a(Wp,"severityOf");function Bp(e,t,n){let r=e.id??"",i=t?.messageStrings?.[r]??
n?.globalMessageStrings?.[r],o=e.text||i?.text||e.markdown||t?.shortDescription?.text||r;return(e.arguments!==void 0||!e.text?o.replaceAll(/\{\{|\}\}|\{(\d+)\}/g,(l,m)=>m===void 0?l.charAt(0):e.arguments?.[Number(
m)]??l):o).replaceAll(/(?<![\w\\])\[((?:\\.|[^[\]\\])+)\]\(\d+\)/g,"$1").replaceAll(/\\([[\]])/g,"$1")}a(Bp,"formatMessage");function D(e){return e.optional().catch(void 0)}a(D,"detail");function Ae(e){return j(D(e)).catch([])}a(Ae,"table");var Q=D(S()),Ie=D(S().toLowerCase()),Ne=D(K().nonnegative()),wn=b({text:Q,markdown:Q,
id:Q,arguments:D(j(lt.string()))}),qs=D(ct(S(),wn)),Hs=D(b({level:Ie})),Vs=D(b({tags:D(j(S())),category:Q,"security-severity":D(lt.number().positive())})),Ks=b({id:Q,index:Ne,toolComponent:D(b({name:Q,
guid:Q,index:Ne}))}),yn=b({uri:S().nullish(),uriBaseId:Q,index:Ne}),Ws=b({startLine:K().nullish(),endLine:Ne,endColumn:Ne,snippet:D(b({text:Q}))}),Gp=b({id:Q,shortDescription:D(wn),messageStrings:qs,defaultConfiguration:Hs,
properties:Vs}),Bs=b({name:Q,guid:Q,rules:Ae(Gp),globalMessageStrings:qs}),Gs=Ae(b({level:Ie,message:wn})),Xs=b({tool:b({driver:Bs,extensions:Ae(Bs)}),originalUriBaseIds:D(ct(S(),yn)),artifacts:Ae(b({
location:yn})),invocations:Ae(b({executionSuccessful:D(Kr()),toolExecutionNotifications:Gs,toolConfigurationNotifications:Gs,ruleConfigurationOverrides:Ae(b({descriptor:Ks,configuration:Hs}))})),results:D(
j(le()))}),Js=b({ruleId:Q,ruleIndex:Ne,rule:D(Ks),kind:Ie,level:Ie,baselineState:Ie,message:wn,analysisTarget:D(yn),locations:j(b({physicalLocation:b({artifactLocation:yn.nullish(),region:Ws.nullish(),
contextRegion:D(Ws)}).nullish()})).nullish(),suppressions:Ae(b({status:Ie,state:Ie})),provenance:D(b({invocationIndex:Ne})),properties:Vs});var qp=200,Hp=["pass","notapplicable","informational"],Vp=["rejected","underreview"],Kp=b({version:S().optional(),runs:j(le()).nullable()});function Zs(e){let t=Kp.safeParse(e).data;if(t)return t.version&&
!t.version.startsWith("2.1")?[gr(`is SARIF ${L(t.version,20)}. Have the tool write SARIF 2.1`)]:t.runs?t.runs.map(n=>{let r=Xs.safeParse(n).data;return r?Xp(r):gr("has a run that names no tool")}):[gr(
"has no runs, which means that the tool failed")]}a(Zs,"readSarif");function gr(e){return{tool:"",results:[],paths:[],faults:[e]}}a(gr,"failedRun");function Xp(e){let t=e.results??[],n=t.flatMap(o=>Js.
safeParse(o).data??[]),r=t.length-n.length,i=Zp(e);return{tool:e.tool.driver.name??"",results:n.filter(Jp).flatMap(o=>{let s=zs(o,e);return s?[{...s,...js(o,e)}]:[]}),paths:e.artifacts.flatMap(o=>hr(o?.
location,e)??[]),faults:[...i?[i]:[],...r>0?[`has ${M(r,"malformed result")}`]:[]]}}a(Xp,"readRun");function Jp({kind:e,baselineState:t,suppressions:n}){return!(n.length>0&&n.every(i=>i&&!Vp.includes(
i.status??i.state??"")))&&t!=="absent"&&!Hp.includes(e??"")}a(Jp,"isOpen");function Zp({invocations:e,results:t}){let n=e.find(o=>o?.executionSuccessful===!1);if(!n)return t?void 0:"has a run with no \
list of results, so the tool did not finish";let r=[...n.toolExecutionNotifications,...n.toolConfigurationNotifications],i=(r.find(o=>o?.level==="error")??r[0])?.message.text;return`says that the tool\
 failed${i?` (${L(i.replaceAll(/\s+/g," "),qp)})`:""}`}a(Zp,"describeFailure");var Ys="is neither SARIF 2.1 nor ESLint JSON. Have the tool write one of them";async function Qs(e){let t=nf(Pe(await ef(e)).text.trim()),n=Ns(t),r=Zs(t)??(n&&[n]);if(!r)throw new X(Ys);return r}a(Qs,
"readReport");async function ef(e){try{if((await Qp(e)).size<=se.reportBytes)return await Yp(e)}catch(t){throw new X(`cannot be opened (${xe(t)})`)}throw new X(`is over the limit of ${se.reportBytes} \
bytes. Run the tool on fewer files`)}a(ef,"readBytes");function tf(e){let t=/[,[{]/g,n=0;for(;t.test(e);)if(++n>se.reportValues)return!0;return!1}a(tf,"holdsTooMuch");function nf(e){if(e==="")throw new X(
"is empty. Check the step that writes it");if(tf(e))throw new X(`is over the limit of ${se.reportValues} values. Run the tool on fewer files`);try{return JSON.parse(e)}catch{throw/^[[{]/m.test(e)?new X(
"is not valid JSON: it is cut short, malformed or mixed with other output. Have the tool write the file itself"):new X(Ys)}}a(nf,"parseJson");var rf=40,of=new Set(["model","second-look",...Se].map(ta));function ea(e){let t=e.normalize("NFKD").toLowerCase().replaceAll(new RegExp("\\p{M}","gu"),""),n=L(t.replaceAll(/[^a-z\d#+.()-]+/g," ").trim(),
rf)||"linter";return of.has(ta(n))?`linter ${n}`:n}a(ea,"sourceOf");function ta(e){return e.toLowerCase().replaceAll(/[^a-z]/g,"")}a(ta,"lettersOf");var lf=120,mf=2e3,df=200,ia=a(async e=>{let t=process.cwd(),{paths:n,unmatched:r}=await Cs(e.settings.reports,t),i=r.map(c=>`No file matches "${c}" in reports. Check that an earlier step writes it.`),
o=pf(e,oa(t)),s=[];for(let c of n){let l=a(m=>i.push(`The report ${hf(c,t)} ${m}.`),"note");try{for(let m of await Qs(c)){let d=await o(m,c);s.push(d),d.faults.forEach(l)}}catch(m){if(!(m instanceof X))
throw m;l(m.message)}}return{findings:uf(s.flatMap(({findings:c})=>c)),gaps:[...new Set(i)]}},"checkReports");function pf({files:e,leftOut:t,snapshot:n},r){let i=e.filter(d=>E(d,"added").length>0),o=new Map(
i.map(d=>[d.path.normalize("NFC"),d])),s=new Set([...o.keys()].map(d=>ra.basename(d))),c=[...e,...t.map(({file:d})=>d)].map(({path:d})=>d),l=R(async d=>await n?.new.list(d)??c),m=R(async d=>{let p=o.get(
d);return p&&{file:p.path,place:Is(p,await n?.new.text(p.path))}});return async(d,p)=>{let f=d.results.filter(({path:y})=>s.has(ra.basename(Me(y))));if(f.length===0)return{findings:[],faults:d.faults};
let u=[...d.paths,...d.results.map(({path:y})=>y)],h=R(await Fs(u,{checkout:r,report:p,listFiles:a(()=>l(""),"listFiles")})),g=[],_=new Set;for(let y of f){let P=h(y.path);for(let z of P){let W=await m(
z),F=W?.place(y);!W||!F||(P.length>1?_.add(`${y.path} (${oe(P)})`):g.push(ff(y,{source:ea(d.tool),file:W.file,...F})))}}let x=`has paths that fit several files: ${oe([..._])}. Have the tool write abso\
lute paths, outside a container`;return{findings:g,faults:_.size>0?[...d.faults,x]:d.faults}}}a(pf,"runApplier");function ff({rule:e,message:t,severity:n,category:r},i){let o=t.trim()||e||"The linter \
gave no message.",s=/^(?:Message|Title): (.+)$/m.exec(o)?.[1]??o;return Z({...i,severity:n,category:r,rule:e&&L(e,df),title:L(s.replaceAll(/\s+/g," "),lf),description:L(o,mf)})}a(ff,"toLintFinding");function uf(e){
let t=new Map;for(let n of e){let r=JSON.stringify([n.source,n.rule,n.file,n.line,n.description]),i=t.get(r);(!i||ti(n.severity,i.severity)<0)&&t.set(r,n)}return[...t.values()]}a(uf,"dropRepeats");function oa(e){
return sf(af(e,".git"))?e:na(e)===e?void 0:oa(na(e))}a(oa,"findCheckout");function hf(e,t){let n=cf(t,e);return n.startsWith("..")?e:n}a(hf,"nameOf");var De=a(e=>({reason:e,state:"left-out"}),"expected"),yr=De("generated"),wr={reason:"a changed line is too long to read",state:"missed"},sa={reason:`past the limit of ${se.files} files`,state:"missed"};
function aa(e){let t=e.include.length>0?V(e.include):()=>!0,n=V(e.exclude),r=a(i=>n(i)?De("excluded"):t(i)?Kt(i)?De("lock file"):e.markedGenerated(i)??Xt(i)?yr:void 0:De("not included"),"omit");return i=>r(
i.oldPath)&&r(i.path)}a(aa,"omitByPath");function ca(e){if(e.content==="binary")return De("binary");if(e.content==="submodule")return De("submodule pointer");if(e.content==="oversized")return wi(e.path)?
De("binary"):{reason:"too large to read",state:"missed"};if(E(e).some(({kind:t,text:n})=>t!=="context"&&n.length>se.lineCharacters))return wr;if(!(e.hunks.length>0||e.modeChange))return{reason:e.status===
"renamed"?"renamed without changes":"no change to its text",state:"moved"}}a(ca,"omitByContent");var gf=/^\s*(\/\/|\/?\*+|#|--|<!--|;).*(@generated\b|\bgenerated\b.*\bdo not (edit|modify)\b)/i;function _r(e){
return e.slice(0,1e3).split(`
`,5).some(t=>gf.test(t))}a(_r,"hasGeneratedHeader");var yf=128;function xr(e,t){let n=a(o=>xi(o).map(s=>s.slice(-yf)),"endsOf"),r=new Si;for(let o of e.flatMap(n))r.add(o);let i=new Set;for(let o=0;o<t.length;o++){let{whole:s}=r.match(t,o);s>0&&i.add(t.
slice(o,o+s))}return e.filter(o=>!n(o).every(s=>i.has(s)))}a(xr,"dropPresent");var wf=new Set(["generated","lock file",wr.reason]),la=20,ma=a(async({files:e,leftOut:t,snapshot:n})=>{let r=t.filter(({reason:p})=>wf.has(p)).map(({file:p})=>p),{texts:i,gaps:o}=await _f(r,n),s=[...e,
...r],c=new Map;for(let p of s){let f=i.has(p)?[da(i.get(p)??"")]:await xf(p,n),u=(await Promise.all(f.map(bf))).flat();u.length>0&&c.set(p,xr(u,await pa(p,n)))}if(c.size===0)return{findings:[],gaps:o};
let l=await Promise.all(s.map(p=>Sf(p,n))),m=new Set(xr([...c.values()].flat(),l.join(`
`)));return{findings:[...c].flatMap(([p,f])=>vf(p,f.filter(u=>m.has(u)))),gaps:o}},"checkSecrets");async function _f(e,t){let n=new Map,r=se.patchBytes,i=0;for(let s of e)if(!(!t||s.hunks.length>0||s.
status==="deleted"))if(r<=0)i++;else{let c=await t.new.text(s.path)??"";n.set(s,c),r-=c.length}let o=`Too much is generated to scan it all for secrets: ${M(i,"file")} went unread.`;return{texts:n,gaps:i>
0?[o]:[]}}a(_f,"readUnreviewed");function da(e){return H(e).map((t,n)=>({kind:"added",text:t,newLine:n+1}))}a(da,"asAdded");async function xf(e,t){let n=new Set(E(e,"added").map(({newLine:i})=>i));if(n.
size===0)return[];let r=e.status==="added"?void 0:await t?.new.text(e.path);return r===void 0?e.hunks.map(({lines:i})=>i.filter(o=>me(o,"new"))):[da(r).map(i=>n.has(i.newLine)?i:{...i,kind:"context"})]}
a(xf,"readPassages");async function bf(e){let t=await bi(_n(e)),n=0,r=0,i=a(o=>{let s=a(c=>(e[c]?.text.length??0)+1,"lengthOf");for(;o<r;)r-=s(--n);for(;o>=r+s(n);)r+=s(n++);return n},"rowAt");return t.
map(o=>({...o,rows:e.slice(i(o.labelStart),i(o.end)+1)})).filter(o=>o.rows.some(({kind:s})=>s==="added"))}a(bf,"findOnAddedRows");async function pa(e,t){return e.status==="added"?"":await t?.old.text(
e.oldPath)??_n(E(e).filter(r=>me(r,"old")))}a(pa,"readOldVersion");async function Sf(e,t){return e.status==="deleted"&&e.hunks.length===0?pa(e,t):_n(E(e,"removed"))}a(Sf,"readRemoved");function _n(e){
return e.map(({text:t})=>t).join(`
`)}a(_n,"joinRows");function vf({path:e},t){let n=new Map(t.map(o=>[o.rows[0]?.newLine??1,o])),r=n.size-la,i=r>0?` This file has secrets on ${M(r,"more line")} than are listed.`:"";return[...n].slice(
0,la).map(([o,{kind:s,rows:c}])=>Z({source:"secrets",file:e,line:o,code:_n(c),severity:"critical",category:"security",title:`Committed ${s}`,description:`Anyone who can read this repository can read t\
his ${s}. Revoke it now: it stays in the history after the line is removed. Then load its replacement from the environment or a secret store.${i}`}))}a(vf,"report");var Pf={boundaries:Jo,cycles:ns,secrets:ma,dependencies:Wi,tests:rs,"sensitive-paths":is,"hidden-text":qi,reports:ia};async function fa(e){let n=(await Promise.all(Se.map(async r=>{let i=e.settings.checks[r];
return i==="off"?[]:[await Rf(r,i,e)]}))).flat();return{findings:n.flatMap(({findings:r})=>r),notes:n.flatMap(({notes:r})=>r),gaps:n.flatMap(({gaps:r})=>r)}}a(fa,"runChecks");async function Rf(e,t,n){
let{findings:r,note:i,gaps:o=[]}=await Pf[e](n),s=r.map(f=>({...f,severity:t??f.severity})),c=i?.paths[0];if(!i||c===void 0)return{findings:s,notes:[],gaps:o};let{title:l,category:m,paths:d}=i;if(!t)return{
findings:s,notes:[{source:e,title:l,paths:d}],gaps:o};let p=`${oe(d.map(f=>`\`${f}\``),20)}.`;return{findings:[...s,Z({source:e,file:c,line:1,code:"",severity:t,category:m,title:l,description:p})],notes:[],
gaps:o}}a(Rf,"runCheck");function xn({earlier:e,fresh:t,threads:n,isOver:r}){let i=new Set(e),o=new Set(e.map(({finding:d})=>d.id)),s=new Set(n.filter(({findingId:d,outcome:p})=>!o.has(d)&&p!=="fixed")),c=[],l=[];for(let d of t.
toSorted(ft)){let p=d.withheld?void 0:kf(d,[...i]),f=d.withheld||p?void 0:[...s].find(u=>Ef(d,u));p?(i.delete(p),c.push(Of(p,d))):f?(s.delete(f),o.add(f.findingId),c.push({...d,id:f.findingId})):l.push(
d)}let m=[];for(let d of i)!d.finding.closure&&r(d)?m.push(d.finding):c.push({...d.finding,carried:!0});return{findings:[...c,...ni(l,o)],fixed:m}}a(xn,"reconcile");function kf(e,t){let n=t.filter(({finding:s})=>s.
file===e.file&&s.source===e.source&&(s.source==="model"||s.rule===e.rule)),r=n.filter(({finding:s,present:c})=>c&&yt(s,e)),i=a(({finding:s})=>G(s.code)===G(e.code),"hasSameCode"),o=a(({finding:s})=>s.
category===e.category,"hasSameCategory");return r.find(s=>i(s)&&o(s))??r.find(i)??r.find(o)??n.find(({finding:s,present:c})=>!c&&!s.closure&&Qt(s.title,e.title)>.6)}a(kf,"findEarlier");function Ef(e,{
file:t,span:n}){return n!==void 0&&yt(e,{file:t,side:"new",...n})}a(Ef,"isOnThread");function Of({finding:e,present:t},n){return t&&e.source==="model"&&e.verification!=="unverified"&&ft(e,n)<=0?{...e,
carried:!0}:{...n,id:e.id,closure:e.closure,carried:e.source!=="model"}}a(Of,"succeed");function ze(e,t,n){let r=new Map(t.map(i=>[i.findingId,i]));return e.map(i=>{let o=r.get(i.id),s=[i.closure&&!(o&&
ci(i.closure))?i.closure:void 0,n&&!i.withheld&&n.covers(i)?n.closure:void 0,o?.outcome==="fixed"?void 0:o?.closure].filter(c=>c!==void 0);return{...i,closure:s.find(({byAuthor:c})=>!c)??s[0]}})}a(ze,
"applyClosures");async function ua({snapshot:e},{files:t,omissions:n},{settings:r,redactor:i},o){let s=t.flatMap(d=>{let p=n.get(d);return p&&p.state!=="moved"?[{file:d,reason:p.reason}]:[]}),c=t.filter(d=>(n.get(d)?.
state??"moved")==="moved"),l=await fa({files:c,leftOut:s,snapshot:e,settings:r}),m={...l,findings:[...l.findings,...o?.findings??[]],gaps:[...new Set([...l.gaps,...o?.gaps??[]])]};for(let d of c)await i.
learn(E(d).map(({text:p})=>p).join(`
`));for(let{code:d,description:p}of m.findings)await i.learn(`${d}
${p}`);return i.maskDeep(m)}a(ua,"checkChange");function ha({findings:e,gaps:t}){return{findings:e.filter(n=>br(n)==="reports"),gaps:t}}a(ha,"lintedOf");function br({source:e}){return Se.find(t=>t===e)??
"reports"}a(br,"checkOf");function ga(e,t,{threads:n,closing:r,settings:i,hasReports:o}){let s=a(m=>e.gaps.length===0&&(m!=="reports"||o),"ranInFull"),{findings:c,fixed:l}=xn({earlier:t.filter(({finding:m})=>i.
checks[br(m)]!=="off"),fresh:e.findings,threads:[],isOver:a(({finding:m,present:d})=>!d||s(br(m)),"isOver")});return{findings:ze(c,n,r),fixed:l}}a(ga,"followChecks");import{createHash as Cf}from"node:crypto";import{posix as Lf}from"node:path";async function ya({files:e,omissions:t,rules:n},r,i,o){let s=Cf("sha256").update(o);for(let l of await r.list(Lf.join(i.configDir,"prompts")))s.update(l).update(await r.bytes(l)??"");let c=a(l=>{let m=l.
hunks.map(({lines:p})=>p.map(({kind:f,text:u})=>[f,u])),d=n.filter(p=>p.appliesTo(l.path)).map(({text:p})=>p);return s.copy().update(JSON.stringify([l.oldPath,l.path,l.content,l.modeChange,m,d])).digest(
"hex")},"nameOf");return new Map(e.filter(l=>!t.has(l)).map(l=>[l,c(l)]))}a(ya,"nameContents");function Sr(e,t,{report:n}){let r=new Set(n.findings.map(({file:s})=>s)),i=[...t.anchors].filter(([s])=>r.has(s)).map(([s,c])=>[s,c.map(({lines:l})=>({lines:l.map(m=>({...m,text:""}))}))]),o=si.filter(
({key:s,secret:c})=>c&&t.settings[s]).map(({key:s})=>[s,"set"]);e.record({type:"routing",input:{...t,anchors:i,settings:{...t.settings,...Object.fromEntries(o)}}});for(let{id:s,file:c,line:l,severity:m,
confidence:d,title:p,description:f,placement:u,reason:h}of n.findings){let _=(`${p} ${f}`.match(/\bhttps?:\/\/[^\s)>`]+/g)??[]).filter(x=>li(x,t.view.allowedDomains)!==x);e.record({type:"finding",id:s,
file:c,line:l,severity:m,confidence:d,title:p,placement:u,reason:h,linksRemoved:_})}for(let s of n.assessment?di:[])e.record({type:"gate",gate:s,held:n.decision.held.find(c=>c.gate===s)?.why??null})}a(
Sr,"recordPlan");var Ff=/^\S+ \*\*(?<severity>\w+)(?<unverified>, unverified)?:\*\* (?<title>[^\n]*)\n\n(?<description>.*?)\n*(?:`{3,}suggestion\n.*)?<sub>(?<category>[a-z_]{1,30}) · (?<percent>\d{1,2}|100)% confident[^\n]*$/msu;
function wa(e,t,n){let{owed:r,openComments:i,threads:o,standing:s}=t,c=new Set([...e.findings,...e.fixed,...e.memory.fixedBefore].map(({id:d})=>d)),m=(s.headMoved?[]:i.filter(({findingId:d})=>!c.has(d))).
flatMap(d=>Tf(d,n)??[]);return{...e,findings:[...e.findings.map(d=>r.includes(d.id)?{...d,carried:!1}:d),...ze(m,o)]}}a(wa,"resume");function Tf({findingId:e,path:t,side:n,line:r,endLine:i,body:o},s){
let c=Ff.exec(o)?.groups,l=pt.find(_=>_===c?.severity?.toLowerCase()),m=(s.find(({path:_})=>_===t)?.hunks??[]).flatMap(_=>_.lines).filter(_=>me(_,n)&&ye(_,n)>=r&&ye(_,n)<=i);if(!c||!l||m.length===0)return;
let d=m.map(({text:_})=>_).join(`
`),{title:p="",description:f="",category:u="bug",percent:h,unverified:g}=c;return{id:e,source:"model",file:t,side:n,line:r,endLine:i,quote:d,code:d,severity:l,category:u,title:p,description:f,confidence:Number(
h)/100,verification:g?"unverified":void 0,suggestion:null,rule:null,carried:!0}}a(Tf,"recoverFinding");var $f={draft:!1,fork:!1,headMoved:!1,changesRequestedBy:[]},Mf={lift:"An earlier verdict could not be dismissed.",close:"A closed finding could not be marked."};async function _a(e,{forum:t},n,r){let{
settings:i}=r,o={review:e,standing:$f,anchors:new Map(n.map(({path:d,hunks:p})=>[d,p])),refusals:{},settings:i,view:Xn(void 0,i,r.url)},s=Jt(o);if(!t||!Pi(e))return Sr(r.trace,o,s),s;await r.save?.(s);
let c={...o,view:Xn(t.pull,i,r.url)},l=await t.observe().catch(d=>({error:d}));if("error"in l){let d=xa("review",l.error,r);return Pr(await bn(vr(c,"review",d),t,r),d)}let m=r.redactor.maskDeep(wa(e,l,
n));return bn({...c,...l,anchors:l.anchors??o.anchors,review:m},t,r)}a(_a,"deliver");async function bn(e,t,n){let{log:r,trace:i}=n,o=Jt(e);Sr(i,e,o),await n.save?.(o);for(let[s,c]of o.writes.entries())
try{await Ri(c,l=>t.apply(l),n)}catch(l){if(l instanceof vi&&!e.refusals[l.part])return r.warn(l.message),bn(vr(e,l.part,l.message),t,n);let{kind:m}=c,d=xa(m,l,n);return n.signal.aborted||m!=="review"&&
m!=="lift"&&m!=="close"?If(o,s,d):Pr(await bn(vr(e,m,d),t,n),d)}return o}a(bn,"post");function vr(e,t,n){let r={...e.refusals,[t]:n};if(t!=="review")return{...e,refusals:r};let{verdict:i}=Jt(e).report.
decision;return(i==="approve"||i==="request_changes")&&i!==e.ownVerdict&&(r.verdict??="Without a review, no verdict could be given."),{...e,refusals:r,anchors:new Map}}a(vr,"withRefusal");function xa(e,t,{
redactor:n}){let r=Mf[e]??`The ${e} could not be posted.`;return n.mask(`${r} ${zt(t)}`)}a(xa,"describeFailure");function If(e,t,n){let{report:r,writes:i}=e,s=i.slice(t).some(({kind:c})=>c==="review")?
pi:r.decision;return Pr({...e,report:{...r,decision:s},writes:i.slice(0,t)},n)}a(If,"stopAt");function Pr(e,t){let n=[...new Set([t,...e.report.notices])];return{...e,report:{...e.report,status:"faile\
d",notices:n}}}a(Pr,"markFailed");var ae=a((e,t,n)=>({input:e,output:t,cacheRead:n,cacheWrite:e*1.25}),"price"),ee=1e6,Rt=ae(5,25,.5),Af={"claude-fable-5-2":{window:ee,price:ae(8,40,.2)},"claude-fable-5-1":{window:ee,price:ae(10,50,.25)},
"claude-fable-5":{window:ee,price:ae(10,50,1)},"claude-opus-5-5":{window:ee,price:ae(4,20,.2)},"claude-opus-5":{window:ee,price:Rt},"claude-opus-4-8":{window:ee,price:Rt},"claude-opus-4-7":{window:ee,
price:Rt},"claude-opus-4-6":{window:ee,price:Rt},"claude-opus-4-5":{window:2e5,price:Rt},"claude-sonnet-5-5":{window:ee,price:ae(2,10,.1)},"claude-sonnet-5":{window:ee,price:ae(2,10,.2)},"claude-sonne\
t-4-6":{window:ee,price:ae(3,15,.3)},"claude-haiku-5-5":{window:ee,price:ae(.1,.5,.01),longPrompt:{above:1e5,price:ae(.5,2.5,.05)}},"claude-haiku-4-5":{window:2e5,price:ae(1,5,.1)}},Nf={window:128e3};
function Df(e){let t=/claude-[a-z]+(-\d{1,2}(?!\d))+/.exec(e)?.[0];return Af[t??""]??Nf}a(Df,"describeModel");function Ee(e,t){let n=Df(e);if(e!==t.model)return n;let{inputPrice:r,outputPrice:i,contextWindow:o=n.
window}=t;if(r===void 0||i===void 0)return{...n,window:o};let s=n.price?n.price.cacheRead/n.price.input:1;return{window:o,price:ae(r,i,r*s)}}a(Ee,"factsOf");function Sn(e,t){let{longPrompt:n}=e,r=n&&Ut(
t)>n.above?n.price:e.price;if(!r)return null;let{input:i,cacheRead:o,cacheWrite:s,output:c}=t;return(i*r.input+o*r.cacheRead+s*r.cacheWrite+c*r.output)/ee}a(Sn,"costOf");import{setTimeout as zf}from"node:timers/promises";var vn={most:64e3,ample:32e3,enough:12e3,least:1500},Pn=class{static{a(this,"Budget")}#e;#t=0;#n=new Set;constructor(t){this.#e=t}async reserve(t,n,r,i=!1){let o=this.#e.maxOutputTokens??(i?vn.most:vn.
ample),s=a(f=>this.#r(t,{...jt,cacheWrite:n,output:f}),"worstCase"),c=a(()=>{let f=s(1)-s(0);return f===0?o:Math.floor((r-this.#t-s(0))/f)},"affordable");for(;c()<Math.min(o,vn.enough)&&this.#n.size>0;)
await Promise.race(this.#n);if(c()<vn.least)throw this.#i(t);let l=Math.min(c(),o,Math.floor(t.window/4)),m=s(l),d=a(()=>{},"release"),p=new Promise(f=>{d=f});return this.#t+=m,this.#n.add(p),{maxTokens:l,
settle:a(f=>{this.#t+=this.#r(t,f)-m,this.#n.delete(p),d()},"settle")}}#r(t,n){let r=Sn(t,n);return r===null?(Ut(n)+n.output)/this.#e.maxRunTokens:r/Math.max(Math.min(this.#e.maxCostUsd,this.#e.leftToday),
1e-9)}#i(t){let{maxCostUsd:n,maxRunTokens:r,leftToday:i}=this.#e;return i<n?new C("exhausted","The repository's budget for today ran out. Raise `max_daily_cost_usd`, or run again after midnight UTC."):
new C("exhausted",t.price?`The budget of ${qt(n)} ran out. Raise \`max_cost_usd\`.`:`The budget of ${M(r,"token")} ran out. Raise \`max_run_tokens\`, or set the model's price.`)}};function Sa({model:e,maxTokens:t,system:n,turns:r},i){let o=r.map(c=>({role:c.role,text:c.role==="user"?c.parts.map(({text:l})=>l).join(`

`):ba(c.reply)})),s={model:e,maxTokens:t,system:n,messages:o,tokens:i.tokens};return i instanceof C?{...s,answer:"",stop:"error",error:i.message}:{...s,answer:ba(i),stop:i.stop}}a(Sa,"describeCall");function ba({
text:e,toolCalls:t}){return[e,...t.map(({name:n,input:r})=>`${n}(${JSON.stringify(r)})`)].filter(Boolean).join(`
`)}a(ba,"textOf");var jf=5,Uf=1e3,kt=class{static{a(this,"ModelSession")}trace;#e;#t;#n;#r;#i;#o=R(t=>this.#i.scrub(t));#a;#c=performance.now();#s=new Map;#l=mt;constructor(t,{settings:n,log:r,signal:i,redactor:o,trace:s},c=1/0){
this.trace=s,this.#e=t,this.#t=n,this.#n=r,this.#r=i,this.#i=o,this.#a=new Pn({...n,leftToday:c})}get usage(){return this.#l}async send(t,n){let r=await this.#d(t),i=this.#c+this.#t.timeoutMinutes*6e4*
n.share,o=this.#m(r.model),{answered:s}=o;for(let c=1;;c++)try{return await this.#p(r,n,i)}catch(l){if(this.#r.throwIfAborted(),!(l instanceof C)||(l.kind==="fatal"&&o.fatal.abort(l),o.fatal.signal.throwIfAborted(),
l.kind!=="transient"))throw l;if(performance.now()>=i)throw Rr();l.retryAfterMs!==void 0&&o.answered>s&&(c=1),s=o.answered;let m=l.retryAfterMs??Uf*2**(c-1)*(.5+Math.random()/2),d=performance.now()+m,
p=l.retryAfterMs!==void 0,f=c===jf||d>=i;if((p||!f)&&(o.pausedUntil=Math.max(o.pausedUntil,d)),p&&d>=i)throw Gf(m,l);if(f)throw l;this.#n.info(`${l.message} Trying again in ${Math.ceil(m/1e3)} s.`)}}scrub(t){
return this.#o(t.toWellFormed())}contain(t){return this.#r.throwIfAborted(),t instanceof C?t:(this.#n.warn(zt(t)),new C("unanswered",`The reading failed unexpectedly: ${xe(t)}`,{cause:t}))}#m(t){let n=this.#s.
get(t)??{fatal:new AbortController,pausedUntil:0,answered:0};return this.#s.set(t,n),n}async#d(t){let n=a(async i=>({...i,text:await this.scrub(i.text)}),"cleanPart"),r=t.turns.map(async i=>i.role==="\
user"?{...i,parts:await Promise.all(i.parts.map(n))}:i);return{...t,system:await this.scrub(t.system),turns:await Promise.all(r)}}async#p(t,{purpose:n,share:r,needsRoom:i,onStart:o},s){let c=Ee(t.model,
this.#t),l=await this.#a.reserve(c,Bf(t),r,i),m=this.#m(t.model),d=mt;try{await this.#f(m,s);let p=new AbortController,f=setTimeout(()=>p.abort(),s-performance.now()+1),u=AbortSignal.any([this.#r,p.signal,
m.fatal.signal]),h=Zt(),g={...t,maxTokens:l.maxTokens},_=await this.#e.send(g,{signal:u,onStart:o}).catch(P=>P instanceof C?P:Promise.reject(P)).finally(()=>clearTimeout(f));d=Wf(c,_);let x=Sa(g,_);if(await this.#i.
learn(x.error??x.answer),this.trace.record({type:"model",purpose:n,provider:this.#t.provider,ms:h(),costUsd:d.costUsd,...x}),_ instanceof C)throw p.signal.aborted?Rr():_;m.answered++;let{costUsd:y}=Vn(
this.#l,d);return this.#n.info(`${Gt(n)}: answered in ${Math.round(h()/1e3)} s${y===null?"":`, ${qt(y)} so far`}.`),_}finally{this.#l=Vn(this.#l,d),l.settle(d)}}async#f(t,n){let r=AbortSignal.any([this.#r,
t.fatal.signal]);for(;!r.aborted&&performance.now()<t.pausedUntil&&t.pausedUntil<n;)await zf(t.pausedUntil-performance.now(),void 0,{signal:r}).catch(()=>{});if(r.throwIfAborted(),Math.max(performance.
now(),t.pausedUntil)>=n)throw Rr()}};function Wf(e,{tokens:t}){return{...t,requests:1,costUsd:t===jt?0:Sn(e,t)}}a(Wf,"usageOf");function Bf({system:e,turns:t,tools:n,answerSchema:r}){let i=t.map(s=>s.
role==="user"?s.parts:s.reply.native),o=t.reduce((s,c)=>s+(c.role==="assistant"?c.reply.tokens.output:0),0);return Math.ceil(Buffer.byteLength(JSON.stringify([e,i,n,r]))/2)+o}a(Bf,"promptAtMost");function Gf(e,t){
return new C("exhausted",`The API asks for a wait of ${Math.ceil(e/1e3)} s, which is more than the time left. Run again later, or raise \`timeout_minutes\`. ${t.message}`,{cause:t})}a(Gf,"waitTooLong");
function Rr(){return new C("exhausted","The time ran out. Raise `timeout_minutes`.")}a(Rr,"outOfTime");async function va(e){let{settings:t}=e,n=await Zr(t);if(t.maxDailyCostUsd===void 0||!e.spentToday)return new kt(n,e);if(!Ee(t.model,t).price)throw new X(`\`max_daily_cost_usd\` cannot hold, because the \
price of ${t.model} is not known. Set \`input_price\` and \`output_price\`.`);return new kt(n,e,t.maxDailyCostUsd-await e.spentToday())}a(va,"openSession");function Rn(e){let t=e.flatMap(c=>c.answers),n=en(e.map(c=>c.findings)),r=Hf(e),i=e.flatMap(c=>c.rechecked),o=t.reduce((c,l)=>c+l.unreadable,0),s=n.filter(({verification:c,withheld:l})=>c==="unverifie\
d"&&!l).length;return{assessment:Ht(t.map(c=>c.assessment)),findings:n,coverage:new Map([...r].map(([c,l])=>[c,Vf(l)])),settled:new Set([...r].filter(([,c])=>c.every(qf)).map(([c])=>c)),cleared:new Set(
i.filter(({id:c})=>i.every(l=>l.id!==c||l.verification==="refuted")).map(({id:c})=>c)),notices:[...new Set(e.flatMap(({failures:c})=>c.map(({message:l})=>l)))],doubts:[o>0&&`${M(o,"finding")} in the m\
odel's answer could not be read`,s>0&&`${M(s,"finding")} could not be verified`].filter(c=>c!==!1)}}a(Rn,"conclude");function qf({failures:e,answers:t,findings:n}){return e.length===0&&t.every(({unreadable:r})=>r===
0)&&n.every(({verification:r})=>r!=="unverified")}a(qf,"isSettled");function Hf(e){let t=new Map;for(let n of e)for(let{file:r}of n.pieces)t.set(r,[...t.get(r)??[],n]);return t}a(Hf,"groupByFile");function Vf(e){
let t=e.filter(({answers:i})=>i.length===0),n=t[0]?.failures[0]?.message.replace(/[.:] .*|\.$/s,"").replace(/^The/,"the");if(t.length===e.length)return{state:"missed",reason:n??null};if(t.length>0)return{
state:"partly",reason:`only some hunks were read: ${n}`};let[r]=e.flatMap(i=>i.unfinished);return r?{state:"partly",reason:`the ${r} pass did not finish`}:{state:"reviewed",reason:null}}a(Vf,"coverFil\
e");var kr=class{static{a(this,"Node")}value;next;constructor(t){this.value=t}},Et=class{static{a(this,"Queue")}#e;#t;#n;constructor(){this.clear()}enqueue(t){let n=new kr(t);this.#e?(this.#t.next=n,this.#t=
n):(this.#e=n,this.#t=n),this.#n++}dequeue(){let t=this.#e;if(t)return this.#e=this.#e.next,this.#n--,this.#e||(this.#t=void 0),t.value}peek(){if(this.#e)return this.#e.value}clear(){this.#e=void 0,this.#t=
void 0,this.#n=0}get size(){return this.#n}*[Symbol.iterator](){let t=this.#e;for(;t;)yield t.value,t=t.next}*drain(){for(;this.#e;)yield this.dequeue()}};function Er(e){let t=!1;if(typeof e=="object"&&({concurrency:e,rejectOnClear:t=!1}=e),Pa(e),typeof t!="boolean")throw new TypeError("Expected `rejectOnClear` to be a boolean");let n=new Et,r=0,i=a(()=>{
r<e&&n.size>0&&(r++,n.dequeue().run())},"resumeNext"),o=a(()=>{r--,i()},"next"),s=a(async(m,d,p)=>{let f=(async()=>m(...p))();d(f);try{await f}catch{}o()},"run"),c=a((m,d,p,f)=>{let u={reject:p};new Promise(
h=>{u.run=h,n.enqueue(u)}).then(s.bind(void 0,m,d,f)),r<e&&i()},"enqueue"),l=a((m,...d)=>new Promise((p,f)=>{c(m,p,f,d)}),"generator");return Object.defineProperties(l,{activeCount:{get:a(()=>r,"get")},
pendingCount:{get:a(()=>n.size,"get")},clearQueue:{value(){if(!t){n.clear();return}let m=AbortSignal.abort().reason;for(;n.size>0;)n.dequeue().reject(m)}},concurrency:{get:a(()=>e,"get"),set(m){Pa(m),
e=m,queueMicrotask(()=>{for(;r<e&&n.size>0;)i()})}},map:{async value(m,d){let p=[];try{Array.from(m,(f,u)=>{let h=l(d,f,u);return p.push(h),h})}catch(f){for(let u of p)u.catch(()=>{});throw f}return Promise.
all(p)}}}),l}a(Er,"pLimit");function Pa(e){if(!((Number.isInteger(e)||e===Number.POSITIVE_INFINITY)&&e>0))throw new TypeError("Expected `concurrency` to be a number from 1 and up")}a(Pa,"validateConcurrency");var Kf=5,Xf={javascript:/\.([cm]?[jt]s|[jt]sx|vue|svelte)$/i,python:/\.pyi?$/i,go:/\.go$/i,java:/\.(java|kts?)$/i,rust:/\.rs$/i,csharp:/\.cs$/i,ruby:/\.(rb|rake)$/i,php:/\.php$/i,cpp:/\.([ch](pp|xx)?|cc|hh)$/i,
dart:/\.dart$/i,sql:/\.sql$/i,shell:/\.(ba|z)?sh$/i,workflows:/^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/i},Jf=[{name:"nestjs",sources:/\.[cm]?[jt]s$/i,manifest:"package.json",dependency:/"@nestjs\/(core|common)"\s*:\s*"/},
{name:"react",sources:/\.([cm]?[jt]s|[jt]sx)$/i,manifest:"package.json",dependency:/[dD]ependencies"\s*:\s*\{[^}]*"(react|react-native|next)"\s*:/},{name:"flutter",sources:/\.dart$/i,manifest:"pubspec\
.yaml",dependency:/^[^#\n]*\bsdk:\s*["']?flutter\b/m}];async function Ra(e,t){let n=R(async o=>{let s=await e.bytes(o);return s&&Pe(s).text}),r=a(async(o,s)=>{for(let c of Yt([s]).reverse()){let l=await n(
c+o);if(l!==void 0)return l}return""},"readNearest"),i=new Map;for(let{name:o,sources:s,manifest:c,dependency:l}of Jf){let m=t.filter(d=>s.test(d)).map(d=>r(c,d));i.set(o,(await Promise.all(m)).filter(
d=>l.test(d)).length)}for(let[o,s]of Object.entries(Xf))i.set(o,t.filter(c=>s.test(c)).length);return[...i].filter(([,o])=>o>0).sort(([,o],[,s])=>s-o).slice(0,Kf).map(([o])=>`checklists/${o}.md`)}a(Ra,
"pickChecklists");var Zf=500,Yf=4320*60*60*1e3,Qf=3,eu=120,tu=/\b((hot|bug)?fix(e[sd])?|revert(s|ed)?|regression|roll ?back)\b/i,nu=/^(docs|style)\b|\bfix\w*\W+(\w+\W+)?(typos?|spelling|lint\w*|formatting|whitespace|comments?)\b/i;
async function ka({snapshot:e},t){if(!e)return[];let n=await Ei(e.repository.git,e.old.id,t,Zf).catch(s=>{if(!(s instanceof He))throw s;return{commits:[]}}),r=Date.parse(n.commits[0]?.date??"")-Yf,i=new Map(
t.map(s=>[s,Qf])),o=[];for(let{date:s,subject:c,paths:l}of n.commits)if(!(Date.parse(s)<r||!tu.test(c)||nu.test(c)))for(let m of l){let d=i.get(m)??0;d>0&&o.push({path:m,date:s,subject:L(c,eu)}),i.set(
m,d-1)}return o}a(ka,"findRecentFixes");var ru={added:"+",removed:"-",context:" "},Ea="\u22EF",iu=300,ou=3;function kn(e){let t=e.flatMap(r=>r.lines),n=t.length-1-t.findLastIndex(({kind:r})=>r!=="context");return On(t,n>=ou?Number.POSITIVE_INFINITY:
0)}a(kn,"listHunks");function En(e,t){let n=e.flatMap((r,i)=>t.some(o=>U(o,i+1))?[Ct(r,i+1)]:[]);return On(n,e.length)}a(En,"listLines");function On(e,t){let n=[],r=1;for(let i of e)i.newLine>r&&n.push(
Ea),n.push(Ot(i)),r=i.kind==="removed"?i.newLine:i.newLine+1;return r<=t&&n.push(Ea),n.join(`
`)}a(On,"listRows");function Ot(e){let t=e.kind==="context"?L(e.text,iu):e.text;return`${ye(e,e.kind==="removed"?"old":"new")} ${ru[e.kind]} ${t}`}a(Ot,"listRow");function Ct(e,t){return{kind:"context",
text:e,oldLine:t,newLine:t}}a(Ct,"unchangedRow");function U({line:e,endLine:t},n){return e<=n&&n<=t}a(U,"contains");import{posix as $r}from"node:path";var su=1e4,Or=300,Cr=4*Or+4,au=["--null","--line-number","--full-name","--text","--no-column","--no-color","--no-textconv","--no-recurse-submodules"],cu={GIT_LITERAL_PATHSPECS:"0",GIT_NOGLOB_PATHSPECS:"\
0",GIT_ICASE_PATHSPECS:"0"};async function Qe(e,t,n){let{accept:r=a(()=>!0,"accept"),limit:i,deadlineMs:o=su}=n,s=n.terms.filter(p=>/^[^\0\r\n]+$/.test(p)),c=[];if(s.length===0)return{matches:c,truncated:!1};
let l=e.git.spawn(lu(t,n),{env:cu}),m=ki(l,[1]),d=setTimeout(()=>l.kill(),o);l.stdin.end(s.join(`
`));try{let p;for await(let h of mu(l.stdout,`${t.id}:`)){let{path:g}=h;if(p?.path!==g&&(p={path:g,isWanted:r(g)&&!!await t.text(g)}),!!p.isWanted){if(c.length>=i)return{matches:c,truncated:!0};c.push(
h)}}let f=await m,u=l.killed&&l.exitCode===null;if(f!==void 0&&!u)throw new He(`git grep failed: ${f}`);return{matches:c,truncated:f!==void 0}}finally{clearTimeout(d),l.kill()}}a(Qe,"searchTree");function lu(e,{
regex:t,wholeWord:n,globs:r=[]}){let i=[t?"--extended-regexp":"--fixed-strings",...n?["--word-regexp"]:[]],o=r.map(s=>`:(top,glob)${s.includes("/")?"":"**/"}${s}`);return["grep",...au,...i,"-f","-",e.
id,"--",...o]}a(lu,"argumentsFor");async function*mu(e,t){let n=Buffer.alloc(0);for await(let r of e)for(n=Buffer.concat([n,r]);;){let i=n.indexOf(0)+1,o=i&&n.indexOf(0,i)+1;if(!o)break;let s=n.indexOf(
`
`,o);if(s<0){n=n.subarray(0,o+Cr);break}yield{path:n.toString("utf8",t.length,i-1),line:Number(n.toString("latin1",i,o-1)),text:du(n.subarray(o,s))},n=n.subarray(s+1)}}a(mu,"parseMatches");function du(e){
let n=(e.length<Cr?_i(e).text:e.toString("utf8",0,Cr)).replace(/\r$/,"");return n.length>Or?`${n.slice(0,Or).toWellFormed()}\u2026`:n}a(du,"readLine");import{posix as $a}from"node:path";var pu=20;function et({line:e,endLine:t}){return t-e+1}a(et,"lengthOf");function Cn(e,t){return e.line<=t.endLine&&t.line<=e.endLine}a(Cn,"overlaps");function Lt(e){return{line:e,endLine:e}}a(Lt,"line\
At");function Oe({line:e,endLine:t},n,r){return{line:Math.max(e-n,r?.line??1),endLine:Math.min(t+n,r?.endLine??Number.POSITIVE_INFINITY)}}a(Oe,"widen");function te({line:e,signatureEndLine:t}){return{
line:e,endLine:Math.min(t,e+pu-1)}}a(te,"headerOf");function tt({docLine:e,endLine:t}){return{line:e,endLine:t}}a(tt,"extentOf");function Ce(e,t){return(e?.definitions??[]).filter(n=>U(tt(n),t)).sort(
(n,r)=>et(r)-et(n))}a(Ce,"enclosing");function ne(e){return e.flatMap(t=>t.map((n,r)=>({item:n,turn:r}))).sort((t,n)=>t.turn-n.turn).map(({item:t})=>t)}a(ne,"takeTurns");function _e(e,t){let n=new Map;
for(let r of e)n.has(t(r))||n.set(t(r),r);return[...n.values()]}a(_e,"uniqueBy");var fu=40,uu=/^\s*(\/\/|\/\*|\*( |\/|$)|# |$)/;function Oa(e,t){let n=new Set(e.filter(({file:r,hunks:i})=>i.length>0&&r.status!=="deleted"&&I(r.path)).sort((r,i)=>Number(T(r.file.path))-Number(T(i.file.
path))).slice(0,fu));return Promise.all(e.map(r=>hu(r,n.has(r),t)))}a(Oa,"readEdits");function Ca({added:e,removed:t}){return[...e,...t].every(({text:n})=>uu.test(n))}a(Ca,"changesOnlyComments");function nt({
outline:e,spots:t}){return(e?.definitions??[]).filter(n=>t.some(r=>Cn(r,tt(n))))}a(nt,"touchedDefinitions");async function hu(e,t,n){let{file:r,hunks:i}=e,o=i.flatMap(m=>m.lines),s=o.length>0&&r.status!==
"deleted"?await n.lines(r.path):void 0,l=o.every(m=>!me(m,"new")||s?.[m.newLine-1]!==void 0)?s:void 0;return{...e,lines:l,outline:l&&t?await n.head.outline(r.path):void 0,added:o.filter(({kind:m})=>m===
"added"),removed:o.filter(({kind:m})=>m==="removed"),spots:gu(o)}}a(hu,"readEdit");function gu(e){let t=[];for(let{kind:n,newLine:r}of e){if(n==="context")continue;let i=t.at(-1);i&&r<=i.endLine+1?i.endLine=
r:t.push({line:r,endLine:r})}return t}a(gu,"findSpots");var Ln={whole:60,window:10},La={whole:200,window:30},yu=150,wu=6,_u=V("json jsonc jsonl yml yaml toml ini xml csv tsv txt properties po svg snap resx arb mdx".split(" ").map(e=>`*.${e}`),{ignoreCase:!0});
function rt(e){return!Fe(e)&&!Ge(e)&&!_u(e)}a(rt,"isCode");function Lr(e,t){let{path:n}=e.file;return!e.lines||!rt(n)?[]:e.spots.map(r=>({path:n,ranges:e.outline?[r.line,r.endLine].flatMap(i=>xu(i,Ce(
e.outline,i),t)):[Oe(r,t.window)]}))}a(Lr,"surroundings");function Fa({file:e,outline:t,added:n,removed:r}){let i=new Set([...n,...r].flatMap(({text:o})=>o.match(/[\p{L}\p{N}_$]+/gu)??[]));return(t?.imports??
[]).filter(({names:o})=>o.some(({local:s})=>i.has(s))).map(o=>({path:e.path,ranges:[o]}))}a(Fa,"usedImports");function Ta({file:e,lines:t}){return!t||t.length>yu||!rt(e.path)?[]:[{path:e.path,ranges:[
{line:1,endLine:t.length}]}]}a(Ta,"smallFile");function xu(e,t,n){let r={line:e,endLine:e},i=t.find(({kind:c})=>c!=="class"),o=t.find(c=>(c.kind!=="class"||!i)&&et(c)<=(i?n.whole:Ln.whole)),s=i?Oe(r,n.
window,tt(i)):Oe(r,wu);return[...t.map(te),...o?[tt(o)]:[],...o&&o===i?[]:[s]]}a(xu,"around");var bu=16,Su=20,vu=/^(constructor|__init__|__construct|initialize)$/,Pu=/^(index|__init__|mod)$/,Ru=/\b(?:function|func|fn|def|defp|defmodule|sub|macro|class|struct|enum|trait|protocol|message|rpc)\s+([A-Za-z_]\w{3,})|^\s*([A-Za-z_]\w{3,})\s*\(\)\s*\{|^(?:export\s+)?([A-Z][A-Z\d]*_\w+)\s*:?=/;
async function Ia(e,t){let n=e.filter(({file:i})=>i.status!=="added"&&rt(i.oldPath)&&!T(i.path)).slice(0,Su),r=await Promise.all(n.map(i=>ku(i,t)));return _e(ne(r),Fr).slice(0,bu)}a(Ia,"brokenContract\
s");function Aa(e){return T(e.file.path)?[]:nt(e).filter(({kind:t,line:n})=>t==="function"&&!e.added.some(r=>r.newLine===n)).map(t=>Da(t,e.file.path,!1))}a(Aa,"alteredFunctions");function Tr({name:e,owner:t}){
return e===t||vu.test(e)}a(Tr,"isConstructor");function Ft(e){let{dir:t,name:n}=$a.parse(e);return Pu.test(n)&&t?$a.basename(t):n}a(Ft,"moduleName");async function ku(e,t){let{path:n,oldPath:r,status:i}=e.
file;if(!I(r))return Fu(e);let s=i==="deleted"||i==="renamed"?[{kind:"file",name:Ft(r),path:r,isGone:!0}]:[];if(i!=="deleted"&&!Eu(e))return s;let[c,l]=await Promise.all([t.base.outline(r),t.base.tree.
text(r)]);if(!c)return s;let m=H(l??""),d=[...e.removed,...e.added],p=c.definitions.flatMap(f=>{if(!(f.kind==="type"?e.removed:d).some(({oldLine:y})=>U({...f,endLine:Na(f)},y))||Ou(f,c))return[];let h=e.
outline?.definitions.filter(y=>Fr(y)===Fr(f))??[],g=h.length===0;if(g&&f.owner&&i==="deleted")return[];let _=Ma(f,m);return h.some(y=>Ma(y,e.lines??[])===_)?[]:[{...Da(f,g?r:n,g),isPrivate:Cu(f,r,m)}]});
return[...s,...p,...Lu(c,e)]}a(ku,"contractsOf");function Eu({outline:e,removed:t,spots:n}){if(!e)return!1;let r=e.definitions.filter(({kind:i})=>i!=="type").map(te);return t.length>0||r.some(i=>n.some(
o=>o.line>i.line&&Cn(o,i)))}a(Eu,"mayAlterContract");function Na(e){return e.kind==="type"?e.endLine:te(e).endLine}a(Na,"lastPromisedLine");function Ma(e,t){return t.slice(e.line-1,Na(e)).join("").replaceAll(
/\s|,(?=\s*[)}\]])/g,"")}a(Ma,"promiseOf");function Ou(e,t){return Ce(t,e.line).some(n=>n.kind==="function"&&n.line<e.line)}a(Ou,"isLocal");function Cu({name:e,owner:t,line:n},r,i){let o=i[n-1]??"";if(/^[^(]*\bprivate\s/.
test(o)||/^[#_](?!_)/.test(e))return!0;if(t)return!1;if(/\.(c|cc|cpp)$/.test(r))return o.startsWith("static ");let s=i.filter(l=>l.startsWith("export "));return/\.[cm]?[jt]sx?$/.test(r)&&s.length>0&&!s.
some(l=>l.includes(e)||/^export (default )?\{$/.test(l))}a(Cu,"isPrivate");function Lu(e,{file:t,outline:n,removed:r}){let i=new Set([...n?.imports.flatMap(({names:o})=>o.map(({local:s})=>s))??[],...n?.
definitions.map(({name:o})=>o)??[]]);return e.imports.filter(o=>o.isReexport&&r.some(({oldLine:s})=>U(o,s))).flatMap(({names:o})=>o.filter(({local:s})=>!i.has(s))).map(({local:o})=>({kind:"definition",
name:o,path:t.oldPath,isGone:!0}))}a(Lu,"droppedReexports");function Fu({file:e,removed:t}){return t.flatMap(({text:n})=>{let r=Ru.exec(n)?.slice(1).find(Boolean);return r?[{kind:"word",name:r,path:e.
oldPath,isGone:!1}]:[]})}a(Fu,"definedWords");function Da(e,t,n){let{name:r,owner:i,isDefaultExport:o}=e;return i&&Tr(e)?{kind:"definition",name:i,path:t,isGone:!1}:{kind:"definition",name:r,owner:i,path:t,
isGone:n,isDefaultExport:o}}a(Da,"toContract");function Fr(e){return"path"in e?`${e.kind} ${e.path} ${e.owner}.${e.name}`:`${e.owner}.${e.name}`}a(Fr,"keyOf");var Tu=3e3,$u=[".ts .tsx .mts .cts .js .jsx .mjs .cjs",".c .h .cc .cpp .cxx .hh .hpp .hxx",".java .kt",".py .pyi",".sh .bash"].map(e=>e.split(" "));async function ja(e,t){let n=e.filter(({isPrivate:o})=>!o),
{matches:r,truncated:i}=n.length===0?{matches:[],truncated:!1}:await Qe(t.repository,t.head.tree,{terms:[...new Set(n.flatMap(za))],globs:[...new Set(n.flatMap(Mu))],wholeWord:!0,accept:t.mayShow,limit:Tu});
return e.map(o=>{if(o.isPrivate)return{contract:o,paths:[o.path],truncated:!1};let s=za(o).map(Tt),c=Fn(o.path),l=r.filter(({text:d})=>s.some(p=>p.test(d))).map(({path:d})=>d),m=[...new Set(l)].filter(
d=>c.includes($r.extname(d)));return{contract:o,paths:Iu(m,o.path),truncated:i}})}a(ja,"searchMentions");function Tt(e){return new RegExp(`(?<!\\w)${e.replaceAll(/[\\^$.*+?()[\]{}|]/g,"\\$&")}(?!\\w)`)}
a(Tt,"wordPattern");function Fn(e){let t=$r.extname(e);return $u.find(n=>n.includes(t))??[t]}a(Fn,"familyOf");function za({name:e,path:t,isDefaultExport:n}){return n?[e,Ft(t)]:[e]}a(za,"termsOf");function Mu({
kind:e,name:t,path:n}){let{dir:r,base:i,ext:o}=$r.parse(n);return o===".go"&&(e==="file"||/^[a-z_]/.test(t))&&/^[\w./-]+$/.test(r)?[`${r}/*.go`]:o?Fn(n).map(c=>`**/*${c}`):[`**/${i}`]}a(Mu,"globsOf");
function Iu(e,t){let n=t.split("/").slice(0,-1),r=a(i=>{let o=i.split("/"),s=n.findIndex((c,l)=>c!==o[l]);return(s<0?n.length:s)-(T(i)?n.length+1:0)},"score");return e.toSorted((i,o)=>r(o)-r(i))}a(Iu,
"nearestFirst");var Ua=/^(\$?this|self|cls|static|super|[A-Z]\w*)$/,Au=/(^|[/_.-])mocks?[/_.-]/;function it(e){return/^(?=.{10})\w*?[a-z\d](_[a-z]|[A-Z])/.test(e)}a(it,"isDistinctive");function Wa({name:e,qualifier:t,
isCall:n},{imports:r}){return t===void 0||Ua.test(t)||it(e)?!0:t===""?!1:n||r.some(({names:i})=>i.some(({local:o})=>o===t))}a(Wa,"isWorthFollowing");function Ba(e,t,n){let{name:r,qualifier:i,isCall:o}=t,
s=n.filter(({path:l})=>!Au.test(l)&&(T(e)||!T(l))),c=s.filter(({path:l,definition:{owner:m,kind:d}})=>m===void 0||d==="class"?!0:i===void 0?o||l===e:Ua.test(i)||Nu(i,m));return c.length===0&&it(r)?s:c}
a(Ba,"keepPlausible");function Nu(e,t){let n=e.replaceAll(/[_$#@]|(?<=\w{3})s$/g,"").toLowerCase(),r=t.toLowerCase();return n.length>2?r.includes(n)||n.includes(r):n!==""&&r.startsWith(n.charAt(0))}a(
Nu,"isNamedAfter");async function Ga(e,t,n){if(e.kind==="word"){let c=Tt(e.name);return(await n.lines(t)??[]).flatMap((m,d)=>c.test(m)?[{path:t,line:d+1,verb:"mentions"}]:[])}let r=await n.head.outline(t);if(!r)return[];
let i=await Du(e,t,r,n),o=i.map(({line:c})=>({path:t,line:c,verb:"imports"}));if(e.kind==="file")return o;let s=await zu(e,t,r,i,n);return s.length===0&&e.isGone?o:[...s,...Uu(e,t,r)]}a(Ga,"confirmSit\
es");async function Du(e,t,n,r){let{head:i,base:o}=r,s=n.imports.filter(({specifier:l,names:m})=>e.kind==="file"?l.includes(e.name)||m.some(({imported:d})=>d===e.name):m.some(({imported:d})=>qa(e,d)));
return(await Promise.all(s.map(async l=>{let{files:m}=await(e.isGone?o:i).resolve(t,l);if(!m.includes(e.path))return[];if(e.kind!=="file")return[l];let d=await i.resolve(t,l);return d.files.length===0||
!t.endsWith(".go")&&d.files.every(f=>m.includes(f))?[l]:[]}))).flat()}a(Du,"importsOf");async function zu(e,t,n,r,i){let o=Mr(r,e),s=Mr(n.imports,{...e,isDefaultExport:!1}),c=[e.name,...o,...s],l=n.references.
filter(({name:d,line:p})=>c.includes(d)&&!n.imports.some(f=>U(f,p)));return(await Promise.all(l.map(async d=>{let p=await ju(d,e,{path:t,outline:n,aliases:o},i);if(!p)return[];let f=d.isCall?["calls",
"may call"]:["uses","may use"];return[{path:t,line:d.line,verb:f[p==="sure"?0:1]}]}))).flat()}a(zu,"referenceSites");async function ju(e,t,{path:n,outline:r,aliases:i},{head:o,base:s}){let{name:c,owner:l,
isGone:m}=t,d=e.qualifier===void 0;if(l&&!Wu(t,n,r))return!d&&it(c)?"likely":void 0;let p=a(g=>g.path===t.path&&(!l||g.definition.owner===l),"isIt"),f=await o.findDefinitions(n,e);if(f.length>0)return!m&&
f.some(p)?"sure":void 0;if(d&&i.includes(e.name))return"sure";let u=m?await s.findDefinitions(n,e):[];if(u.length>0)return u.some(p)?"sure":void 0;if(l)return e.isCall||!d&&it(c)?"likely":void 0;let h=Mr(
r.imports,{...t,isDefaultExport:!1}).length>0;return it(c)&&!h?"likely":void 0}a(ju,"judge");function Mr(e,t){return e.flatMap(({names:n})=>n.filter(({imported:r})=>qa(t,r)).map(({local:r})=>r))}a(Mr,
"localNames");function Uu({name:e,owner:t},n,{definitions:r,references:i}){let o=r.filter(s=>s.kind==="class"&&s.name!==t&&i.some(c=>c.name===t&&U({line:s.line,endLine:s.signatureEndLine},c.line)));return r.
filter(s=>s.name===e&&o.some(c=>c.name===s.owner)).map(({line:s})=>({path:n,line:s,verb:"implements"}))}a(Uu,"overrides");function Wu({owner:e,path:t},n,{references:r}){return n===t||r.some(({name:i,qualifier:o})=>i===
e||o===e)}a(Wu,"knowsOwner");function qa({name:e,owner:t,isDefaultExport:n},r){return!t&&(r===e||n===!0&&r==="default")}a(qa,"isImportedAs");var Bu=24,Gu=8,Ha=6,qu=3,Va=12;function Ir(e,t,n){let r=new Map(t.map(c=>[c.file.path,c])),i=e.map(({paths:c})=>c.filter(l=>!r.has(l)).slice(0,Gu)),o=new Set([...new Set(ne(i))].slice(0,Bu)),s=a(({path:c,
line:l})=>r.get(c)?.added.some(m=>m.newLine===l)??!1,"isAdded");return Promise.all(e.map(async({contract:c,paths:l,truncated:m})=>{let d=l.filter(h=>o.has(h)||r.has(h)),p=await Promise.all(d.map(h=>Ga(
c,h,n))),f=ne(p.map(h=>_e(h,({line:g})=>`${g}`).filter(g=>!s(g)))).sort((h,g)=>Ka(h)-Ka(g)),u=m||d.length<l.length||f.length>Ha;return Promise.all(f.slice(0,Ha).map(h=>Hu(h,c,u,n)))}))}a(Ir,"findCalle\
rs");function Ka({path:e,verb:t}){return(T(e)?4:0)+(t.startsWith("may")?2:0)+(t.endsWith("use")||t==="uses"?1:0)}a(Ka,"doubtOf");async function Hu({path:e,line:t,verb:n},r,i,o){let[s,c=[]]=await Promise.
all([o.head.outline(e),o.lines(e)]),l=Ce(s,t),m=s?.imports.find(f=>U(f,t)),d={line:t,endLine:Vu(c,t)},p=r.kind==="file"?"a moved or deleted file":r.name;return{path:e,why:`${n} ${p}${i?" (more uses no\
t shown)":""}`,ranges:m?[m]:[...l.map(te),Oe(d,qu,l.at(-1)),Lt(t)]}}a(Hu,"showSite");function Vu(e,t){let n=0;for(let[r,i]of e.slice(t-1,t+Va).entries())if(n+=i.split("(").length-i.split(")").length,n<=
0)return t+r;return t+Va}a(Vu,"endOfCall");var Ku=80,Za=3,Xa={function:25,class:15,type:25,value:10},Ja=10;function Ar({file:e,outline:t,added:n}){let r=new Set(n.map(i=>i.newLine));return Nr(e.path,t,i=>r.has(i))}a(Ar,"usesInChange");function Ya(e,t){
let n=nt(e).filter(({kind:i})=>i==="function"),r=a(i=>e.spots.some(o=>o.line-t<=i&&i<=o.endLine+t),"isNear");return Nr(e.file.path,e.outline,i=>n.some(o=>U(te(o),i)||U(o,i)&&r(i)))}a(Ya,"usesAround");
async function Qa({path:e,definition:t},n){return t.kind!=="function"?[]:Nr(e,await n.head.outline(e),i=>U(te(t),i)).filter(({reference:i})=>!i.isCall&&i.name!==t.owner)}a(Qa,"usesInSignature");async function Tn(e,t,n=Ku){
let r=await Promise.all(ne(e).slice(0,n).map(async({from:i,reference:o})=>Ba(i,o,await t.head.findDefinitions(i,o))));return _e(r.filter(i=>i.length<=Za).flat(),({path:i,definition:o})=>`${i}:${o.line}\
:${o.name}`).filter(({path:i})=>t.mayShow(i))}a(Tn,"lookUp");async function ec({path:e,definition:t},n){let r=await n.head.outline(e),i=Ce(r,t.line).filter(o=>o.line<t.line);return{path:e,why:`defines\
 ${t.name}`,ranges:[...i.map(te),...Ju(t),...Xu(t,r)]}}a(ec,"declarationOf");function Xu(e,t){let{name:n,kind:r,line:i,endLine:o}=e;if(et(e)<=Xa[r])return[e];if(r==="function"||r==="value")return[te(e)];
let s=(t?.definitions??[]).filter(c=>c.owner===n&&c.kind==="function");return r==="type"||s.length===0?[{line:i,endLine:Math.min(o,i+Xa.type-1)}]:[e,...s.filter(Tr).slice(0,Za)].map(te)}a(Xu,"essenceO\
f");function Ju({docLine:e,line:t}){let n=Ja/2;return t-e<=Ja?[{line:e,endLine:t}]:[{line:e,endLine:e+n-1},{line:t-n,endLine:t}]}a(Ju,"docOf");function Nr(e,t,n){if(!t)return[];let r=t.references.filter(
({line:i})=>n(i)&&!t.imports.some(o=>U(o,i))).filter(i=>Wa(i,t)).sort((i,o)=>Number(o.isCall)-Number(i.isCall));return _e(r,({qualifier:i,name:o})=>`${i}.${o}`).map(i=>({from:e,reference:i}))}a(Nr,"us\
esIn");var Zu=2,Yu=2,$t=class{static{a(this,"Page")}#e;#t;#n;#r;constructor(t,n){this.#e=t,this.#t=n?.hunks.flatMap(r=>r.lines)??[],this.#n=new Set(this.#t.filter(({kind:r})=>r!=="removed").map(r=>r.newLine)),
this.#r=new Set(n&&E(n.file,"added").map(r=>r.newLine))}price(t){let n=new Set,r=a(l=>this.#n.has(l)||n.has(l),"isTaken"),i=a((l,m)=>{for(let d=0;d<=Zu;d++)if(r(l+m*(d+1)))return l+m*d;return l},"reac\
h");for(let l of t){let m=Math.min(i(l.endLine,1),this.#e.length);for(let d=i(l.line,-1);d<=m;d++)!this.#n.has(d)&&!this.#r.has(d)&&n.add(d)}let o=[...n].map(l=>Ct(this.#e[l-1]??"",l)),s=o.filter(l=>!r(
l.newLine-1)).length,c=o.map(l=>`${Ot(l)}
`).join("");return{rows:o,tokens:dt(c)+s*Yu}}add(t){for(let n of t)this.#t.push(n),this.#n.add(n.newLine)}list(){let t=this.#t.toSorted((n,r)=>n.newLine-r.newLine);return On(t,this.#e.length)}};var Qu=20,eh=40,$n=class{static{a(this,"Selection")}#e;#t;#n=new Map;#r;constructor(t,n,r){this.#e=n,this.#r=r,this.#t=new Map(t.flatMap(i=>i.lines?[[i.file.path,new $t(i.lines,i)]]:[]))}get isSpent(){
return this.#r<eh}async offer(t,n=1){let r=this.#r*(1-n);for(let i of t){let o=this.#t.get(i.path);o?this.#o(o,i,0,r):this.#e.mayShow(i.path)&&await this.#i(i,r)}}listChanged(t){return this.#t.get(t)?.
list()}listRelated(){return[...this.#n].map(([t,{page:n,why:r}])=>({path:t,why:[...r],listing:n.list()}))}async#i(t,n){let{path:r,why:i}=t,o=this.#n.get(r),s=o??{page:new $t(await this.#e.lines(r)??[]),
why:new Set},c=o?0:Qu+dt(r),l=i===void 0||s.why.has(i)?0:dt(`${i}, `);this.#o(s.page,t,c+l,n)&&(i!==void 0&&s.why.add(i),this.#n.set(r,s))}#o(t,{ranges:n},r,i){let{rows:o,tokens:s}=t.price(n);return this.#r-
s-r<i?!1:(this.#r-=s+r,t.add(o),!0)}};function tc(e,t){return{repository:e.repository,head:we(e.new),base:we(e.old),mayShow:t,lines:R(async n=>{let r=await e.new.text(n);return r===void 0?void 0:H(r)})}}a(tc,"openSources");import{posix as Mn}from"node:path";var th=["test","tests","__tests__","spec"],nh=/^(src|lib|app|main)$/,rh=/^test_|[._-](tests?|spec|unittest)$|(?<=[a-z\d])(Tests?|IT)$/,ih=/^\s*(?:(?:it|test|testWidgets|specify|TEST\w*)\b[.( ]|(?:\w+ )*(?:def|func|fn|fun|void|function|Task) )/,
oh=2,sh=2,ah=25;async function nc(e,t){let{path:n}=e.file;if(!e.outline||T(n)||!rt(n))return[];let r=nt(e),i=r.filter(({name:s})=>!r.some(({owner:c})=>c===s)).map(({name:s})=>Tt(s)),o=(await ch(n,t)).
map(async s=>{let c=await t.lines(s)??[],l=c.flatMap((d,p)=>{let f=i.some(u=>u.test(d))?mh(c,p+1):void 0;return f?[f]:[]}),m=_e(l,([d])=>`${d?.line}`).slice(0,sh);return[[],...m].map(d=>({path:s,why:"\
tests",ranges:d}))});return(await Promise.all(o)).flat()}a(nc,"relatedTests");async function ch(e,t){let n=[Mn.parse(e).name,Ft(e)],r=lh(e).map(async i=>[...(await t.head.tree.children(i)).keys()].filter(
o=>n.includes(Mn.parse(o).name.replace(rh,""))).map(o=>Mn.join(i,o)).filter(o=>T(o)&&Fn(e).includes(Mn.extname(o))&&t.mayShow(o)));return(await Promise.all(r)).flat().slice(0,oh)}a(ch,"findTestFiles");
function lh(e){let t=e.split("/").slice(0,-1),n=[t];for(let r=t.length;r>=0;r--){let[i,o]=[t.slice(0,r),t.slice(r)];for(let s of th)n.push([...i,s,...o],[...i,s,...o.slice(1)]),nh.test(o[0]??"")&&n.push(
[...i,s,"unit",...o.slice(1)],[...i,s])}return[...new Set(n.map(r=>r.join("/")))]}a(lh,"testFoldersFor");function mh(e,t){let n=a((l="")=>/^\s*\{?$/.test(l)?Number.POSITIVE_INFINITY:l.search(/\S/),"in\
dentOf"),r=e.slice(0,t).findLastIndex(l=>ih.test(l));if(r<0)return;let i=n(e[r]),o=e.findIndex((l,m)=>m>r&&n(l)<=i),s=/^\s*([})]|end\b)/.test(e[o]??""),c={line:r+1,endLine:o<0?e.length:o+Number(s)};if(!(t>
c.endLine))return c.endLine-r<=ah?[c]:[Lt(c.line),Oe(Lt(t),5,c)]}a(mh,"caseAround");var dh=3,rc=20;async function ic(e,t,{budget:n,mayShow:r}){let i;if(t&&n>0){let o=tc(t,r),s=await Oa(e,o);i=new $n(s,o,n);for await(let{excerpts:c,share:l}of ph(s,o))if(await i.offer(c,l),i.isSpent)break}
return{changed:e.map(({file:o,hunks:s})=>({file:o,listing:i?.listChanged(o.path)??kn(s)})),related:i?.listRelated()??[]}}a(ic,"showChange");async function*ph(e,t){let n=e.filter(h=>!T(h.file.path)&&!Ca(
h)),r=e.filter(h=>!n.includes(h)),i=a(h=>Promise.all(h.map(g=>ec(g,t))),"declare"),o=ne([...n,...r].map(h=>[...Lr(h,Ln),...Fa(h)]));yield{excerpts:o,share:.6};let s=await Ia(e,t),[c,l]=await Promise.all(
[ja(s,t).then(h=>Ir(h,e,t)),Tn(n.map(Ar),t)]),m=await i(l);yield{excerpts:ne(c.map(h=>h.slice(0,dh))),share:.4},yield{excerpts:m,share:.7},yield{excerpts:o},yield{excerpts:ne(n.map(h=>Lr(h,La))),share:.6},
yield{excerpts:ne(await Promise.all(n.map(h=>nc(h,t)))),share:.4},yield{excerpts:[...ne(c),...m,...n.flatMap(Ta)]};let d=n.flatMap(Aa).map(h=>({contract:h,paths:[h.path],truncated:!1}));yield{excerpts:(await Ir(
d,e,t)).flatMap(h=>h.slice(0,2))};let p=[...n.map(h=>Ya(h,Ln.window)),...r.map(Ar)];yield{excerpts:await i(await Tn(p,t,rc))};let f=await Promise.all(l.map(h=>Qa(h,t))),u=await Tn(f,t,rc);yield{excerpts:await i(
u.filter(({definition:h})=>["type","class"].includes(h.kind)))}}a(ph,"rankContext");var fh=["minimum","maximum","exclusiveMinimum","minLength","maxLength","maxItems","pattern"];function ot(e){let{$schema:t,...n}=Vr(e,{override:a(({jsonSchema:r})=>{for(let i of fh)delete r[i]},"overri\
de")});return n}a(ot,"toJsonSchema");function In(e){let t=[],n=/\{\s*"/g;for(let r=n.exec(e);r;r=n.exec(e)){let i=uh(e,r.index);if(i===void 0)break;n.lastIndex=i;try{t.push(JSON.parse(e.slice(r.index,
i)))}catch{}}return t}a(In,"extractObjects");function uh(e,t){let n=0,r=!1;for(let i=t;i<e.length;i++){let o=e[i];if(o==='"')r=!r;else if(r)i+=o==="\\"?1:0;else if(o==="{")n++;else if(o==="}"&&--n===0)
return i+1}}a(uh,"endOfObject");var $=class extends Dt{static{a(this,"ToolError")}name="ToolError"};function oc(e){return{name:e.name,description:e.description,inputSchema:ot(e.input),async run(t){let n=e.input.safeParse(t);if(n.success)
return e.run(n.data);throw new $(n.error.issues.map(({path:r,message:i})=>`${r.join(".")}: ${i}`).join("; "))}}}a(oc,"defineTool");var hh=12e3,gh=2e3;function ge(e,t){let n=[],r=hh;for(let i of e){let o=L(i,gh);if(r-=o.length+1,r<0)return[...n,`[Cut here. ${t(n.length)}]`].join(`
`);n.push(o)}return n.join(`
`)}a(ge,"capRows");function An(e){return e.flatMap(({path:t,line:n,text:r},i)=>[...e[i-1]?.path===t?[]:[re(t)],Ot(Ct(r,n))])}a(An,"listMatches");function re(e){return ai(e).replaceAll(`
`,"\\n")}a(re,"showPath");var cc=b({name:S().max(200)}),yh=400,wh=30,_h=5,xh=10,bh=40,Sh=/^[\p{L}\p{N}_$]+[?!]?$/u,vh="class|const|def|enum|fn|fun|func|function|interface|let|module|record|struct|trait|type|var",sc="For more, \
use search with a glob.";async function lc(e,t){let n=t.name.trim().replace(/\(\)$/,"").split(/\.|::|->|#/),[r="",i]=n.toReversed();if(!Sh.test(r))throw new $("Give one name, such as total or Cart.tot\
al. For other text, use search.");let{matches:o,truncated:s}=await Ph(e,r);if(o.length===0&&!s)return`${r} is not in the files that can be read at the head. It may come from a dependency.`;let c=e.snapshot.
new,l=await Rh(c,o,r),m=[...l].flatMap(([g,_])=>(_?.definitions??[]).filter(x=>x.name===r).map(x=>({...x,path:g}))),d=m.filter(g=>i!==void 0&&g.owner===i),p=(d.length>0?d:m).slice(0,_h),f=o.filter(({path:g,
line:_})=>!p.some(x=>x.path===g&&U(dc(x),_))),u=a(({path:g,line:_})=>l.get(g)?.references.some(x=>x.name===r&&x.line===_)??!1,"isUse"),h=[...(await Promise.all(p.map(g=>kh(c,g)))).flat(),...p.length===
0?["The parser confirmed no definition."]:[],...ac("Uses of the name:",f.filter(u)),...ac("Other lines with the name:",f.filter(g=>!u(g))),...s?[`[The search stopped early. ${sc}]`]:[]];return ge(h,()=>sc)}
a(lc,"findSymbol");async function Ph({snapshot:e,mayShow:t},n){let r=a((l,m)=>Qe(e.repository,e.new,{terms:[l],regex:m,wholeWord:!0,accept:t,limit:yh}),"find"),i=await r(n,!1);if(!i.truncated)return i;
let s=[...(await r(mc(n),!0)).matches,...i.matches];return{matches:[...new Map(s.map(l=>[`${l.line} ${l.path}`,l])).values()],truncated:!0}}a(Ph,"findMentions");function mc(e){return`(${vh}) +([(][^)]\
*[)] *)?${e.replaceAll(/[$?]/g,"[$&]")}`}a(mc,"declarationOf");async function Rh(e,t,n){let r=new RegExp(mc(n)),i=[...t.filter(({text:c})=>r.test(c)),...t],o=[...new Set(i.map(({path:c})=>c))].slice(0,
wh),s=we(e);return new Map(await Promise.all(o.map(async c=>[c,await s.outline(c)])))}a(Rh,"outlineLikeliest");function dc({docLine:e,line:t,endLine:n}){return{line:Math.max(e,t-xh),endLine:Math.min(n,
t+bh-1)}}a(dc,"shownPartOf");async function kh(e,t){let{path:n,line:r,endLine:i,owner:o}=t,s=H(await e.text(n)??"");return[`Defined in ${re(n)}${o?`, in ${o}`:""}, lines ${r}-${i}:`,...En(s,[dc(t)]).split(
`
`)]}a(kh,"listDefinition");function ac(e,t){return t.length===0?[]:["",e,...An(t)]}a(ac,"listSection");import{posix as Mt}from"node:path";function Le(e){let t=Mt.normalize(e).replace(/(?<=.)\/$/,""),n=t.split("/");if(n[0]===""||n[0]===".."||t.includes("\0"))throw new $(`${e} is outside the repository. Give a path from its root, such as \
src/a.ts.`);if(n.some(r=>r.toLowerCase()===".git"))throw new $(".git cannot be read.");return t}a(Le,"normalizePath");function je(e,t){if(!t(e))throw new $(`The team keeps ${e} out of reviews. Go on w\
ithout it.`)}a(je,"requireShown");async function Nn(e,t,n){je(t,n);let r=t.split("/");for(let o=1;o<=r.length;o++){let s=r.slice(0,o).join("/"),c=(await e.entry(s))?.kind;if(c==="symlink")throw new $(
`${s} is a symbolic link, and links are not followed.`);if(c==="submodule")throw new $(`${s} is a submodule, whose files are not here.`);if(c===void 0)break;if(s===t){if(c==="file")return;throw new $(
`${t} is a folder. Use list_files with the glob ${t}/*.`)}}let i=Dr(t,(await e.list("")).filter(n))??"Look for it with list_files.";throw new $(`There is no file ${t}. ${i}`)}a(Nn,"requireFile");function Dr(e,t){
let{dir:n,base:r}=Mt.parse(e),i=t.filter(c=>Mt.basename(c)===r);if(i.length>0)return`Did you mean ${oe(i)}?`;let o=t.map(c=>Mt.parse(c)).filter(c=>c.dir===n),s=ri(r,o.map(c=>c.base));return s&&`Did yo\
u mean ${Mt.join(n,s)}?`}a(Dr,"suggestPath");function Dn(e,t){return t.find(n=>n.path===e)?.oldPath??e}a(Dn,"pathAtBase");var Eh=200,pc=b({path:S().min(1)});async function fc({snapshot:e,files:t,mayShow:n},r,i){let o=Le(i.path);if(je(o,n),t.some(m=>m.path===o&&m.status==="added"))return`${re(o)} is new in this change.`;let s=Dn(
o,t);await Nn(e.old,s,n);let{commits:c,isPartial:l}=await r.history(s);return[`The latest commits to ${re(s)} before this change:`,...c.map(({id:m,date:d,subject:p})=>`${m.slice(0,7)} ${d} ${L(p,Eh)}`),
...l?["[Older history is not available.]"]:[]].join(`
`)}a(fc,"listHistory");var hc=qn(Yn(),1);var uc=5;function zn(e){let t=Le(e);if(t===".")return{folder:"",matches:a(()=>!0,"matches")};if((t.match(/\*+|\{/g)?.length??0)>uc)throw new $(`A glob may have ${uc} wildcards at most. Use a simpler o\
ne.`);let n=e.includes("/"),r=t.replaceAll(/[()|+]/g,"\\$&"),i={dot:!0,nonegate:!0,noextglob:!0,windows:!1},o=(0,hc.default)(n?r:`**/${r}`,i),s=t.split("/").slice(0,-1),c=s.findIndex(l=>/[*?[{\\]/.test(
l));return{folder:(c<0?s:s.slice(0,c)).join("/"),matches:a(l=>l===t||l.startsWith(`${t}/`)||o(l),"matches")}}a(zn,"parseGlob");var gc=b({glob:S().max(300)});async function yc({snapshot:e,mayShow:t},{glob:n}){let{folder:r,matches:i}=zn(n),o=(await e.new.list(r)).filter(s=>i(s)&&t(s));return o.length===0?"No file matches. `*` s\
tays in one folder, and `**` crosses folders.":ge(o.map(re),s=>`Narrow the glob to see ${M(o.length-s,"more file")}.`)}a(yc,"listFiles");var wc=b({path:S().min(1)}),Oh={text:"There are no changed lines to show.",symlink:"It is a symbolic link, and links are not followed.",binary:"It is binary.",submodule:"It is a submodule, whose files\
 are not here.",oversized:"It is too large to show."};function _c({files:e,mayShow:t,snapshot:n},r){let i=Le(r.path);je(i,t);let o=e.filter(p=>t(p.path)),s=o.find(p=>p.path===i)??o.find(p=>p.oldPath===
i);if(!s){let p=o.map(u=>u.path),f=Dr(i,p)??`It has ${oe(p,20)}.`;throw new $(`${i} is not in the change. ${f}`)}let c=s.status==="renamed"?` from ${re(s.oldPath)}`:"",l=`${re(s.path)}, ${s.status}${c}`;
if(s.content!=="text"||s.hunks.length===0)return`${l}. ${Oh[s.content]}`;let m=kn(s.hunks).split(`
`),d=s.hunks.flatMap(p=>p.lines);return ge([l,...m],p=>{let f=d[m.slice(0,p-1).filter(u=>/^\d/.test(u)).length];return n&&f?`For the rest, use read_file from line ${f.newLine} of the head or ${f.oldLine}\
 of the base.`:"The rest cannot be shown."})}a(_c,"readDiff");var Ch=new Map([["old","base"],["left","base"],["new","head"],["right","head"]]),Lh=Xr(e=>{let t=String(e).toLowerCase();return Ch.get(t)??t},ue(["head","base"])),xc=b({path:S().min(1),start_line:K().
min(0).nullish(),end_line:K().min(1).nullish(),side:Lh.nullish()});async function bc(e,t){let{path:n,text:r}=await Fh(e,Le(t.path),t.side==="base"),i=H(r),o=`${re(n)} at the ${t.side??"head"}, ${M(i.length,
"line")}`;if(i.length===0)return o;let s=t.start_line||1,c=t.end_line??i.length;if(s>i.length)throw new $(`${n} has ${M(i.length,"line")}. Give a start_line within them.`);if(c<s)throw new $(`end_line\
 is a line number, so it must be ${s} or more.`);let l=En(i,[{line:s,endLine:c}]).split(`
`);return ge([o,...l],m=>`For the rest, call again with start_line ${Number.parseInt(l[m-2]??"",10)+1}.`)}a(bc,"readFile");async function Fh({snapshot:e,files:t,mayShow:n},r,i){je(r,n);let o=i?e.old:e.
new,s=i?Dn(r,t):r,c=t.find(m=>m.oldPath===s);if(c&&!await o.entry(s))throw new $(`The change ${c.status} ${s}. Read it with side "${i?"head":"base"}".`);await Nn(o,s,n);let l=await o.text(s);if(l===void 0)
throw new $(`${s} is binary or too large to read. Go on without it.`);return{path:s,text:l}}a(Fh,"readSide");var Th=100,Sc="Narrow the query or the glob to see the rest.",vc=b({query:S().max(500).regex(/^[^\0\r\n]+$/,"Give one line of text"),glob:S().max(300).nullish()});async function Pc({snapshot:e,mayShow:t},{
query:n,glob:r}){let{folder:i,matches:o}=zn(r??""),s=a(l=>Qe(e.repository,e.new,{terms:[n],regex:l,globs:i===""?[]:[`${i}/**`],accept:a(m=>o(m)&&t(m),"accept"),limit:Th}),"find"),c=await s(!1);if(c.matches.
length>0||c.truncated||!/[|\\^$*[]/.test(n))return zr(c);try{return`No line has that exact text. As a POSIX extended expression:
${zr(await s(!0))}`}catch(l){if(!(l instanceof He))throw l;return zr(c)}}a(Pc,"search");function zr({matches:e,truncated:t}){if(e.length===0&&!t)return"No match in the files that can be read.";let n=t?
[`[The search stopped early. ${Sc}]`]:[];return ge([...An(e),...n],()=>Sc)}a(zr,"present");function Rc({subject:e,files:t,mayShow:n,prompts:r}){let i=a((l,m,d)=>oc({name:l,description:r(`tools/${l}.md`),input:m,run:d}),"tool"),{snapshot:o}=e,s=i("read_diff",wc,async l=>_c({snapshot:o,files:t,
mayShow:n},l));if(!o)return[s];let c={snapshot:o,files:t,mayShow:n};return[i("read_file",xc,l=>bc(c,l)),i("search",vc,l=>Pc(c,l)),i("find_symbol",cc,l=>lc(c,l)),i("list_files",gc,l=>yc(c,l)),s,i("hist\
ory",pc,l=>fc(c,e,l))]}a(Rc,"repositoryTools");function It(e,t){let n=[e.status==="renamed"?`renamed from ${Ue(e.oldPath)}`:e.status,e.content==="symlink"&&"a symbolic link",e.modeChange&&`mode ${e.modeChange.from} to ${e.modeChange.to}`,t?`not sh\
own: ${t.reason}`:`+${E(e,"added").length} -${E(e,"removed").length}`];return`${Ue(e.path)} (${n.filter(Boolean).join(", ")})`}a(It,"describeFile");function Ue(e){return new RegExp("\\p{Cc}","u").test(
e)?JSON.stringify(e):e}a(Ue,"showPath");var $h=50,Mh=8e3,Ih=6e4;async function kc({subject:e,change:t,known:n,edited:r},{settings:i,log:o,trace:s}){let c=t.files.filter(u=>!t.omissions.has(u)).map(({oldPath:u})=>u),[l,m,d]=await Promise.all(
[Oi(e.trusted,i.configDir,o),e.linkedIssues(),ka(e,c)]),p=V(i.exclude),f=a(u=>u.map(ie).join(`

`),"fenceAll");return{prompts:l,tools:Rc({subject:e,files:t.files,mayShow:a(u=>!p(u),"mayShow"),prompts:l}),system:l("system.md",{language:i.language}),overview:l("overview.md",{date:new Date().toISOString().
slice(0,10),instructions:i.instructions,description:ie(L(`${e.title}

${e.description}`.trim(),Mh)),issues:f(m.map(({reference:u,title:h,body:g})=>`${u}: ${h}

${g}`)),files:ie(Nh(t,Math.min(Ih,Ee(i.model,i).window/4)))}),async present(u,h){let g=u.map(({file:k})=>k.path),_=a(k=>!p(k)&&!Kt(k)&&!Xt(k),"mayShow"),[{changed:x,related:y},P]=await Promise.all([ic(
[...u],e.snapshot,{budget:h,mayShow:_}),Ra(e.snapshot?.new??e.trusted,g)]),z=t.rules.filter(k=>g.some(q=>k.appliesTo(q))),W=d.filter(({path:k})=>u.some(({file:q})=>q.oldPath===k)).map(k=>`${Ue(k.path)}\
: ${k.date} ${k.subject}`),F=a((k,q)=>{let ce=k.filter(({file:st})=>g.includes(st)).slice(0,$h);return ce.length>0?ie(ce.map(q).join(`
`)):""},"listHere");return s.record({type:"context",changed:g,related:y.map(({path:k})=>k),rules:z.map(({source:k})=>k)}),{text:l("change.md",{known:F(n,({file:k,line:q,title:ce,closure:st})=>`${Ue(k)}\
:${q} ${ce}${st?" (closed)":""}`),edited:F(r,({file:k,title:q,description:ce})=>`${Ue(k)}: ${q}
  ${ce}`),rules:z.map(Ah).join(`

`),checklists:P.map(k=>l(k)).join(`

`).trim(),history:W.length>0?ie(W.join(`
`)):"",diff:f(x.map(({file:k,listing:q})=>`${It(k)}
${q}`)),related:f(y.map(({path:k,why:q,listing:ce})=>`${Ue(k)} (${q.join("; ")})
${ce}`))}),hasRules:z.length>0}}}}a(kc,"prepareBriefing");function Ah({source:e,scope:t,text:n}){return`<rules from=${JSON.stringify(e)}${t?` for=${JSON.stringify(t)}`:""}>
${n}
</rules>`}a(Ah,"showRules");function Nh({files:e,omissions:t},n){let r=n,i=e.map(o=>It(o,t.get(o))).filter(o=>(r-=o.length,r>=0));return i.length<e.length&&i.push(`\u22EF ${M(e.length-i.length,"more f\
ile")}`),i.join(`
`)}a(Nh,"listFiles");function Cc(e,t,n,r){let i=t.code.join(`
`),[o,s]=[Ec(n),Ec(r)],c=Uh(i,o,s);if(s===o||c?.trimEnd()===i.trimEnd())return;if(c===void 0)return{code:s,applicable:!1};let l=t.side==="new"&&!t.ambiguous&&!e.file.lossy&&e.file.content==="text"&&!e.
text.new?.includes("\r")&&!Dh.test(c)&&!jh.test(c.replace(i,""))&&Oc(c)===Oc(i)&&!Bh(e,t,c);return{code:c,applicable:l}}a(Cc,"deriveFix");var Dh=/(?![\n\t])[\p{Cc}\p{Cf}]/u,zh=/[:{([]\s*$/,jh=/^\s*((\/\/|#|\/\*)\s*)(\.\.\.|…)/m;
function Ec(e){return e.replaceAll(`\r
`,`
`).replace(/^\n+/,"").trimEnd()}a(Ec,"tidy");function Uh(e,t,n){if(G(e)===G(t))return Wh(e,t,n);let r=t.trimStart(),i=e.indexOf(r);if(i<0||i!==e.lastIndexOf(r))return;let[o,s]=[e.slice(0,i),e.slice(i+
r.length)],c=[o,s].some(m=>G(m).length>2&&G(n).includes(G(m))),l=!Lc(n.split(`
`).slice(1),fe(e));return c||l?void 0:o+n.trimStart()+s}a(Uh,"replaceQuote");function Wh(e,t,n){if(n==="")return"";let[r="",...i]=e.split(`
`),[o="",...s]=t.split(`
`),c=fe(r);if(!c.endsWith(fe(o)))return;let l=c.slice(0,c.length-fe(o).length),[m="",...d]=n.split(`
`);if(fe(m)===c)return n;if(fe(m)===""&&l==="")return d.length===0?c+n:void 0;if(l!==""&&fe(m)!==fe(o))return;let p=zh.test(m)&&fe(d[0]??"")===c,f=s.length>0?s.every((h,g)=>h.trim()===""||fe(h)===fe(i[g]??
"")):Lc(d,c)&&!p,u=a(h=>h===""?h:l+h,"shift");return[u(m),...f?d:d.map(u)].join(`
`)}a(Wh,"reindent");function Lc(e,t){return e.every(n=>n.trim()===""||n.startsWith(t))}a(Lc,"keepsIndent");function fe(e){return/^[ \t]*/.exec(e)?.[0]??""}a(fe,"indentOf");function Oc(e){let t=a(n=>e.
split(n).length,"count");return[t("(")-t(")"),t("[")-t("]"),t("{")-t("}")].join()}a(Oc,"bracketBalance");function Bh(e,{line:t,endLine:n,code:r},i){let o=We(e,"new"),s=i.split(`
`),c=a((l="",m="",d="")=>/\w/.test(l)&&G(m)===G(l)&&G(m)!==G(d),"repeats");return c(o.get(t-1),s[0],r[0])||c(o.get(n+1),s.at(-1),r.at(-1))}a(Bh,"repeatsNeighbour");async function At(e,t,n){for(let r of qh(e)){let i=t.find(s=>s.path===r)??t.find(s=>s.oldPath===r);if(i)return{file:i,text:{old:await n?.old.text(i.oldPath),new:await n?.new.text(i.path)}};let o=await n?.
new.text(r);if(o!==void 0)return{file:{path:r,oldPath:r,status:"modified",content:"text",hunks:[],lossy:!1},text:{new:o}}}}a(At,"viewOf");var Gh={n:`
`,r:"\r",t:"	"};function qh(e){let t=e.trim().replace(/^"(.*)"$/,"$1");return new Set([e,t.replaceAll(/\\(["\\nrt])/g,(n,r)=>Gh[r]??r),t.replace(/^(\.?\/|[ab]\/)/,""),t.normalize("NFD")])}a(qh,"spelli\
ngs");async function Fc(e,t,n,r){let i={...e,source:"model",side:"new",endLine:e.line,code:""},o=await At(e.file,t.files,n);if(!o)return{...i,withheld:"it names a file that does not exist"};let s=o.file.path,
c=!t.files.includes(o.file);if(c&&t.isExcluded(s))return{...i,file:s,withheld:"its file is left out (excluded)"};let l=t.omissions.get(o.file);if(l?.state==="left-out")return{...i,file:s,withheld:`its\
 file is left out (${l.reason})`};if(e.quote.trim()==="")return{...i,file:s,outside:c};let m=e.quote.includes(gt)?r.maskDeep(o):o,d=Qr(m,e.quote,e.line);if(!d)return{...i,file:s,withheld:"its quote is\
 nowhere in the file"};let{side:p,line:f,endLine:u}=d,h=await r.scrub(d.code.join(`
`)),g=e.suggestion===null?void 0:Cc(m,d,e.quote,e.suggestion),_=g&&{...g,applicable:g.applicable&&!r.mask(g.code).includes(gt)};return{...i,file:s,outside:c,side:p,line:f,endLine:u,code:h,fix:_}}a(Fc,
"groundClaim");function jn(e){return Ur(e,({file:t,hunks:n})=>t.path.length+Ur(n,Ac))}a(jn,"sizeOf");function $c(e,t){let n=e.map(r=>({file:r,key:Kh(r.path)})).sort((r,i)=>+(r.key>i.key)-+(r.key<i.key)).flatMap(({file:r})=>Vh(
{file:r,hunks:r.hunks},t));return jr(n,r=>jn([r]),t,40)}a($c,"batchFiles");function Mc(e){let[t]=e;if(!t)return;if(e.length>1)return Tc(e);let[n]=t.hunks;return!n||t.hunks.length===1&&Ic(n.lines).length<
2?void 0:(t.hunks.length>1?Tc(t.hunks):Hh(n).map(i=>[i])).map(i=>[{file:t.file,hunks:i}])}a(Mc,"halve");function Hh({lines:e}){let t=e.flatMap(({kind:r},i)=>r==="context"?[]:[i]),n=t[Math.floor(t.length/
2)];return[{lines:e.slice(0,n)},{lines:e.slice(n)}]}a(Hh,"halveHunk");function Vh(e,t){if(jn([e])<=t)return[e];let n=e.hunks.flatMap(r=>jr(r.lines,Nc,t).map(i=>({lines:i}))).filter(({lines:r})=>Ic(r).
length>0);return jr(n,Ac,t).map(r=>({file:e.file,hunks:r}))}a(Vh,"splitPiece");function Kh(e){return e.replaceAll(/(^|\/)(src|main|lib|tests?|__tests__|spec)(?=\/)/g,"").replace(/^\/|test_/g,"")}a(Kh,
"relationKey");function jr(e,t,n,r=1/0){let i=[],o=0;for(let s of e){let c=i.at(-1);o+=t(s),c&&o<=n&&c.length<r?c.push(s):(i.push([s]),o=t(s))}return i}a(jr,"pack");function Tc(e){let t=Math.ceil(e.length/
2);return[e.slice(0,t),e.slice(t)]}a(Tc,"halves");function Ic(e){return e.filter(({kind:t})=>t!=="context")}a(Ic,"changedLines");function Ac({lines:e}){return Ur(e,Nc)}a(Ac,"sizeOfHunk");function Nc({
text:e}){return Buffer.byteLength(e)+8}a(Nc,"sizeOfLine");function Ur(e,t){return e.reduce((n,r)=>n+t(r),0)}a(Ur,"sum");var Dc=12,Xh=3,Jh=16e3;async function Un(e,t){let{model:n,system:r,tools:i,answerSchema:o,maxTurns:s,prompts:c}=t,l=[{role:"user",parts:t.opening}],m=!1,d=0,p=a(async u=>{let h=await e.send({model:n,system:r,
turns:Yh(l),tools:i,answerSchema:o,mayCallTools:u},{...t,needsRoom:m});if(h.stop==="refused")throw new C("refused","The model refused to answer.");if(h.stop==="cut-off"){if(m||t.canSplit)throw new C("\
too-long","The model's answer was cut off.");m=!0;let g=l.pop(),_=g?.role==="user"?g.parts:[];return l.push({role:"user",parts:[..._,{kind:"text",text:c("cut-off.md")}]}),p(u)}if(h.stop==="finished"||
h.toolCalls.length>0)return h;if(++d>Xh)throw new C("unanswered","The model kept pausing without an answer.");return l.push({role:"assistant",reply:h},{role:"user",parts:[{kind:"text",text:c("paused.m\
d")}]}),p(u)},"ask"),f=await p(s>1);for(let u=2;u<=s&&f.toolCalls.length>0;u++){let h=await Promise.all(f.toolCalls.map((g,_)=>Zh(g,_,i,e)));u===s&&h.push({kind:"text",text:c("last-turn.md")}),l.push(
{role:"assistant",reply:f},{role:"user",parts:h}),f=await p(u<s)}if(f.toolCalls.length>0)throw new C("unanswered","The model used up `max_turns` without an answer.");try{return t.parse(f.text)}catch(u){
if(!(u instanceof C))throw u;if(f.text.trim()!==""){let h=c("repair.md",{problem:u.message});l.push({role:"assistant",reply:f},{role:"user",parts:[{kind:"text",text:h}]})}return t.parse((await p(!1)).
text)}}a(Un,"converse");async function Zh({id:e,name:t,input:n},r,i,o){let s=Zt(),c=a(async(l,m)=>{let d=L(await o.scrub(l),Jh);return o.trace.record({type:"tool",name:t,input:n,result:d,ms:s(),error:m?
d:void 0}),{kind:"result",callId:e,text:ie(d),isError:m}},"result");try{if(r>=Dc)throw new $(`A turn takes ${Dc} calls at most.`);let l=i.find(m=>m.name===t);if(!l)throw new $(`There is no tool ${t}. \
The tools are: ${i.map(m=>m.name).join(", ")}.`);return await c(await l.run(n),!1)}catch(l){if(!(l instanceof Dt))throw l;return c(l.message,!0)}}a(Zh,"runTool");function Yh(e){return e.map((t,n)=>{if(t.
role!=="user"||n<e.length-1)return t;let r=t.parts.at(-1);return r?.kind==="result"?{...t,parts:t.parts.with(-1,{...r,cache:!0})}:t})}a(Yh,"cacheLastResult");var Qh=["bug","security","performance","architecture","testing","documentation","maintainability"],Uc=["approve","comment","request_changes"],Wc=["confirmed","refuted","unsure"],Bc=ot(b({findings:j(b(
{file:S(),line:K(),quote:S(),title:S(),description:S(),severity:ue(pt),category:ue(Qh),confidence:Y(),suggestion:S().nullable(),rule:S().nullable()})),rulings:j(b({id:S(),evidence:S(),ruling:ue(Wc),confidence:Y()})),
summary:S(),risk_score:Y(),verdict:ue(Uc),confidence:Y()})),Bn=S().transform(e=>e.trim().toLowerCase().replaceAll(/[\s-]+/g,"_")),Gc=Hn([Y(),S().transform(Number.parseFloat)]).pipe(Y()),zc=Hn([Y(),S().
trim().regex(/^\d*\.?\d+$/).transform(Number)]),Nt=a(e=>S().transform(t=>L(t.trim(),e)),"prose"),qc=Gc.transform(e=>e>=10?e/100:e).pipe(Y().min(0).max(1)),eg={blocker:"critical",high:"major",medium:"m\
inor",low:"minor",nit:"minor"},Hc=.5,tg={file:["path","filename","file_path"],line:["line_number","start_line","lines"],quote:["code","snippet"],description:["message","body","comment"],severity:["lev\
el","priority"]},ng=b({file:S().min(1).max(4096),line:Gc.transform(e=>Math.max(Math.round(e),1)).catch(1),quote:S().max(2e4).catch(""),title:Nt(200).catch(""),description:Nt(3e3).catch(""),severity:Bn.
transform(e=>eg[e]??e).pipe(ue(pt)),category:Bn.pipe(S().regex(/^[a-z][a-z_]{0,29}$/)).catch("bug"),confidence:qc.catch(Hc),suggestion:S().max(2e4).nullable().catch(null),rule:Nt(300).transform(e=>e||
null).nullable().catch(null)}).refine(({title:e,description:t})=>e!==""||t!=="").transform(e=>({...e,title:e.title||L(e.description,100)})),rg=b({id:lt.string(),ruling:Bn.pipe(ue(Wc)),confidence:qc,evidence:Nt(
1e3).catch("")}),ig=b({findings:j(le()),rulings:j(le()).catch([]),summary:Nt(3e3),risk_score:zc.pipe(Y().min(0).max(10)),verdict:Bn.pipe(ue(Uc)),confidence:zc.pipe(Y().min(0).max(1))});function Vc(e){
let t=In(e).filter(d=>typeof d=="object"&&d!==null&&"findings"in d).map(d=>ig.safeParse(d)),[n]=t;if(!n)throw Wn("it holds no JSON object with `findings`");if(t.length>1)throw Wn("it holds more than o\
ne answer");if(!n.success)throw Wn(`${n.error.issues.map(({path:d})=>`\`${d.join(".")}\``).join(", ")} is missing or not valid`);let{findings:r,rulings:i,summary:o,risk_score:s,verdict:c,confidence:l}=n.
data,m=r.flatMap(d=>og(d)??[]);if(r.length>0&&m.length===0)throw Wn("none of its findings has a file and a title");return{claims:m,unreadable:r.length-m.length,rulings:sg(i,rg),assessment:{summary:o,riskScore:s,
verdict:c,confidence:l}}}a(Vc,"parseAnswer");function jc(e){return ng.safeParse(e).data}a(jc,"toClaim");function og(e){let t=ct(S(),le()).safeParse(e).data??{};for(let[n,r]of Object.entries(tg))t[n]??=
r.map(i=>t[i]).find(i=>i!==void 0);return Array.isArray(t.line)&&(t.line=t.line[0]),jc(t)??jc({...t,severity:"major",confidence:Hc})}a(og,"salvage");function sg(e,t){return e.flatMap(n=>t.safeParse(n).
data??[])}a(sg,"keepValid");function Wn(e){return new C("unanswered",`The model's answer could not be read: ${e}.`)}a(Wn,"unreadable");var ag=[/\b(select\b.{1,200}\bfrom|insert into|update\b.{1,100}\bset|delete from)\b/i,/\b(eval|exec|execSync|spawn|system|popen|Command|ProcessBuilder)\s*\(|\bsubprocess\.|shell\s*=\s*True/,/innerHTML|dangerouslySetInnerHTML|html_safe|\bpickle\.|yaml\.load\(|unserialize\(|ObjectInputStream/,
/passw(or)?d|secret|credential|(access|auth|api|refresh|session)_?(token|key)|\bjwt|\bcsrf|\bcors\b|cookie/i,/authori[sz]|authenticat|permission|is_?admin|\bcrypto\b|\bmd5\b|\bsha1\b|InsecureSkipVerify|\bunsafe\b/i,
/\breq(uest)?\.(query|body|params|args|form|GET|POST)\b|\$_(GET|POST|REQUEST)|redirect\(|sendFile\(/],cg=150;function Kc(e,t,n){if(n.depth==="quick")return["correctness"];if(n.depth==="thorough")return[
"correctness","security","architecture"];let r=e.filter(({file:d})=>!Fe(d.path)&&!T(d.path)),i=r.flatMap(d=>E(d).filter(({kind:p})=>p!=="context")),o=ke(n),s=r.some(({file:d})=>o(d.path))||i.some(({text:d})=>ag.
some(p=>p.test(d.slice(0,1e3)))),c=r.some(({file:d})=>d.status!=="modified")||i.some(({text:d})=>/^\s*(import|from|use|using)\b|\brequire\b/.test(d)),l=i.length>=cg||t&&c,m=["correctness"];return s&&m.
push("security"),l&&m.push("architecture"),m}a(Kc,"choosePasses");var lg=.5;function Xc(e,t){return!e.withheld&&(e.confidence>=t.proposeConfidence||e.severity==="critical")}a(Xc,"isCandidate");function Jc(e){return e.map(({file:t,line:n,side:r,code:i,severity:o,title:s,
description:c,rule:l},m)=>{let p=[`${t}:${n}${r==="old"?" (removed code)":""}`,i,`${o}: ${s}`,c,l&&`Rule: ${l}`].filter(Boolean).join(`
`);return`<candidate id="${Zc(m)}">
${ie(p)}
</candidate>`}).join(`

`)}a(Jc,"showCandidates");function Wr(e,t,n=0){return e.map((r,i)=>{let o=mg(t,n+i);if(!o)return{...r,verification:"unverified"};let{ruling:s,evidence:c}=o,l={...r,verification:s,evidence:c};return s===
"refuted"?{...l,withheld:`refuted on a second reading: ${c}`}:{...l,confidence:Math.min(r.confidence,s==="unsure"?lg:o.confidence)}})}a(Wr,"applyRulings");function mg(e,t){return e.find(({id:n})=>n.trim().
toLowerCase()===Zc(t))}a(mg,"findRuling");function Zc(e){return`c${e+1}`}a(Zc,"idOf");var Br={first:.8,further:.7,verify:1},dg=4;function Gr(e,t,n,r=0){return pg(e,t,n,r).catch(i=>[{pieces:e.pieces,answers:[],unfinished:[],findings:[],rechecked:[],failures:[t.session.contain(i)]}])}a(Gr,
"readBatch");async function pg(e,t,n,r){let{briefing:i,settings:o}=t,{text:s,hasRules:c}=await i.present(e.pieces,e.contextTokens),l=hg(s,t),m=e.quick?["correctness"]:Kc(e.pieces,c,o),d=r<dg?fg(e):[],
p=await gg(m,l,t,{onStart:n,canSplit:d.length>1});if(d.length>0&&ug(p,e)){let y=[];for(let P of d)y.push(...await Gr(P,t,n,r+1));return y}let f=p.filter(y=>!(y instanceof C)),u=en(await Promise.all(f.
map(({claims:y})=>Promise.all(y.map(t.ground))))),h=a(({file:y,outside:P})=>P||e.pieces.some(z=>z.file.path===y),"isHere"),g=f.length>0?t.standing.filter(h):[],{failure:_,...x}=await yg(u,g,l,t);return[
{pieces:e.pieces,answers:f,unfinished:m.filter((y,P)=>p[P]instanceof C),...x,failures:[...p,_].filter(y=>y instanceof C)}]}a(pg,"readOrSplit");function fg(e){let t=Math.floor(e.contextTokens/2);return Mc(
e.pieces)?.map(r=>({...e,pieces:r,contextTokens:t}))??(e.contextTokens>0?[{...e,contextTokens:0}]:[])}a(fg,"shrink");function ug(e,{pieces:t}){let n=e.map(i=>i instanceof C&&i.kind),r=new Set(t.map(({
file:i})=>i)).size>1;return n[0]==="too-long"||r&&n.every(i=>i==="refused")}a(ug,"callsForLess");function hg(e,{session:t,briefing:n,settings:r}){let i=r.depth!=="quick";return(o,s)=>Un(t,{...n,...s,model:r.
model,maxTurns:r.maxTurns,opening:[{kind:"text",text:n.overview,cache:i},{kind:"text",text:e,cache:i},{kind:"text",text:o}],answerSchema:Bc,parse:Vc}).catch(c=>t.contain(c))}a(hg,"askAbout");async function gg(e,t,{
briefing:n,settings:r},{onStart:i,canSplit:o}){let[s="correctness",...c]=e,l=a(f=>n.prompts(`passes/${f}.md`),"taskOf"),m,d=a(()=>{m??=c.map(f=>t(l(f),{purpose:f,share:Br.further})),Promise.allSettled(
m),i()},"startOthers"),p=await t(l(s),{purpose:s,share:r.depth==="quick"?1:Br.first,onStart:d,canSplit:o});return[p,...m?await Promise.all(m):c.map(()=>p)]}a(gg,"runPasses");async function yg(e,t,n,{briefing:r,
settings:i}){let o=i.depth==="quick"?[]:e.filter(m=>Xc(m,i));if(o.length+t.length===0)return{findings:e,rechecked:[]};let s=r.prompts("passes/verify.md",{candidates:Jc([...o,...t])}),c=await n(s,{purpose:"\
verify",share:Br.verify}),l=c instanceof C?[]:c.rulings;return{findings:[...Wr(o,l),...e.filter(m=>!o.includes(m))],rechecked:Wr(t,l,o.length),failure:c instanceof C?c:void 0}}a(yg,"verify");var wg=24e3,_g=6e3,xg=["complex","moderate","trivial"];function qr(e,t,n){let r=Ee(t.model,t).window/5;return xg.flatMap(i=>{let o=e.filter(s=>(n?.get(s)??"moderate")===i);return $c(o,Math.min(wg,r)*Kn).
map(s=>{let c=i==="trivial"&&t.depth!=="thorough",l=Math.min(_g+2*jn(s)/Kn,t.maxContextTokens,r);return{pieces:s,quick:c,contextTokens:c?0:Math.floor(l)}})})}a(qr,"scheduleBatches");var Yc=b({trivial:j(K()),complex:j(K())}),Qc={trivial:[],complex:[]},el=250,bg=6,Sg=.2;async function tl(e,t,n,{settings:r,log:i}){let o=ke(r),s=[...new Set([oi(r),r.model])],c=new Map,l=a(async m=>{let[
d]=s;if(d===void 0)return Qc;try{return await Un(t,{model:d,system:n("sort.md"),opening:[{kind:"text",text:ie(m.map(vg).join(`
`))}],tools:[],maxTurns:1,answerSchema:ot(Yc),parse:a(p=>Yc.safeParse(In(p)[0]).data??Qc,"parse"),prompts:n,purpose:"sort",share:Sg})}catch(p){if(!(p instanceof C))throw p;return s.splice(0,p.kind==="\
exhausted"?s.length:1),i.warn(`${d} could not sort the files, so ${s[0]?`${s[0]} does`:"all are read alike"}. Check \`light_model\`. ${xe(p)}`),l(m)}},"ask");for(let m=0;m<e.length;m+=el){let d=e.slice(
m,m+el),{trivial:p,complex:f}=await l(d);d.forEach((u,h)=>{f.includes(h)||o(u.path)||o(u.oldPath)?c.set(u,"complex"):c.set(u,p.includes(h)&&!Ge(u.path)?"trivial":"moderate")})}return c}a(tl,"sortFiles");
function vg(e,t){let n=E(e).filter(({kind:r,text:i})=>r!=="context"&&i.trim()!=="").slice(0,bg).map(({kind:r,text:i})=>`  ${r==="added"?"+":"-"} ${L(i.trim(),100)}`);return[`[${t}] ${It(e)}`,...n].join(
`
`)}a(vg,"sample");var Pg=3;async function nl(e,t,n,r){let{settings:i,log:o}=r,s=await kc(t,r),c=qr(e,i);c.length>1&&e.length>1&&(c=qr(e,i,await tl(e,n,s.prompts,r))),o.info(`Reviewing ${M(e.length,"file")} in ${M(c.length,
"batch","batches")} with ${i.model}.`);let l={session:n,briefing:s,settings:i,standing:t.standing,ground:a(p=>Fc(p,t.change,t.subject.snapshot,r.redactor),"ground")},m=Er(1),d=a(()=>{m.concurrency=Pg},
"widen");return(await m.map(c,p=>Gr(p,l,d))).flat()}a(nl,"examine");function Rg({model:e,depth:t,instructions:n,language:r,proposeConfidence:i}){return Jr(e,t,n,r,i)}a(Rg,"examinerIdOf");function rl(e){let t,n=a(async()=>(t??=await va(e),t),"open");return{id:Rg(e.settings),
session:n,examine:a(async(r,i)=>Rn(await nl(r,i,await n(),e)),"examine"),spent:a(()=>({model:e.settings.model,usage:t?.usage??mt}),"spent")}}a(rl,"modelExaminer");function il(e,{files:t,rules:n},r){let i=ke(r),o=be(t);return{changedLines:Yr(t),sensitive:o.filter(s=>i(s)||n.some(({source:c})=>c===s)),manifests:o.filter(Ge),notProse:t.filter(s=>!kg(s)).map(({path:s})=>s),
hiddenText:Hi(`${e.title}
${e.description}`,t),fromDiffFile:e.snapshot===void 0}}a(il,"establishFacts");function kg(e){return e.content==="text"&&!e.modeChange&&Fe(e.path)&&Fe(e.oldPath)}a(kg,"isPlainProse");var Eg=/^\s*(?:"([^"]+)"|([^\s#]\S*))\s(?:.*\s)?([-!]?)linguist-generated(?:=(\S+))?(?:\s|$)/;function ol(e){let t=e.toSorted((n,r)=>n.folder.length-r.folder.length).flatMap(({folder:n,text:r})=>r.split(
`
`).flatMap(i=>{let[,o,s,c,l]=Eg.exec(i)??[],m=o??s;if(m===void 0)return[];let d=c==="!"?void 0:c===""&&l!=="false";return[{folder:n,matches:V([m]),generated:d}]}));return n=>t.findLast(({folder:r,matches:i})=>n.
startsWith(r)&&i(n.slice(r.length)))?.generated}a(ol,"generatedAttribute");async function sl(e,{settings:t,log:n,redactor:r}){e.snapshot&&(e.snapshot.repository.onText=async l=>l.includes("PRIVATE KEY")?r.learn(l):void 0);let i=new Map,o=await e.changedFiles(async l=>{let m=await Cg(
e.trusted,be(l)),d=aa({...t,markedGenerated:m}),p=se.files;for(let f of l){let u=d(f)??(p-- >0?void 0:sa);m(f.path)===void 0&&(u??=await Og(f,e.snapshot)),u&&i.set(f,u)}return l.filter(f=>!i.has(f))});
for(let l of o){let m=i.get(l)??ca(l);m&&i.set(l,m)}let s=o.map(({path:l})=>l),c=await Ci(e.trusted,t.configDir,s,n);return{files:o,omissions:i,rules:c,isExcluded:V(t.exclude)}}a(sl,"gatherChange");async function Og(e,t){
if(t&&!(e.status!=="added"&&!_r(await t.old.text(e.oldPath)??""))&&!(e.status!=="deleted"&&!_r(await t.new.text(e.path)??"")))return yr}a(Og,"omitByHeader");async function Cg(e,t){let n=await Promise.
all(Yt(t).map(async r=>{let i=await e.bytes(`${r}.gitattributes`);return i?[{folder:r,text:Pe(i).text}]:[]}));return ol(n.flat())}a(Cg,"readGeneratedAttribute");async function Hr(e,t,n,r){let{files:i,threads:o,closing:s}=e,c=ze(e.earlier.map(({finding:_})=>_),o,s),l=e.earlier.map((_,x)=>({..._,finding:c[x]??_.finding})),m=l.filter(({finding:_})=>!_.closure),d=a(
(_,x)=>_.filter(y=>y.present===x).map(({finding:y})=>y),"pick"),p={subject:t,change:n,known:[...e.exact,...d(l,!0)],standing:d(m,!0),edited:d(m,!1)},f=i.length>0?await r.examine(i,p):Rn([]),u=a(({finding:_,
present:x})=>{if(x)return f.cleared.has(_.id);let y=n.files.find(({path:P})=>P===_.file);return!y||n.omissions.get(y)?.state==="moved"||f.coverage.get(y)?.state==="reviewed"},"isOver"),{findings:h,fixed:g}=xn(
{earlier:l,fresh:f.findings,threads:o,isOver:u});return{...f,findings:ze(h,o,s),fixed:g}}a(Hr,"readRound");async function cl(e,t){let{subject:n,change:r,examiner:i,unchanged:o}=t,s=await Hr(e,n,r,i),c=o.length>0?t.assessment:void 0,l={...s,assessment:al(c,s.assessment)};if(!c||!Lg(s,e,t))return l;let m=s.findings.
filter(({withheld:f})=>!f).map(f=>({finding:f,present:!0})),d=await Hr({...e,files:o,earlier:m,closing:void 0},n,r,i),p=new Set(s.findings.filter(({carried:f})=>!f).map(({id:f})=>f));return{assessment:al(
d.assessment??c,s.assessment),findings:d.findings.map(f=>p.has(f.id)?{...f,carried:!1}:f),fixed:[...s.fixed,...d.fixed],coverage:new Map([...s.coverage,...d.coverage]),settled:new Set([...s.settled,...d.
settled]),cleared:new Set([...s.cleared,...d.cleared]),notices:[...s.notices,...d.notices],doubts:d.doubts}}a(cl,"readIncrementally");function al(...e){return Ht(e.filter(t=>t!==void 0))}a(al,"combine");
function Lg(e,t,{facts:n,settings:r,subject:i,assessment:o,mayRead:s}){let c=new Set(t.earlier.filter(({finding:p})=>Bt(p)).map(({finding:p})=>p.id)),l=e.fixed.length>0||e.findings.some(({id:p,closure:f})=>f&&
c.has(p)),m=e.findings.some(p=>!p.withheld&&Wt(p.severity,"major")&&p.confidence>=r.proposeConfidence&&(p.closure?.byAuthor??!0)),d=r.approve!=="never"&&!i.forum?.fork&&n.changedLines<ii(r)&&n.sensitive.
length+n.manifests.length+n.hiddenText.length===0&&e.doubts.length===0&&e.settled.size===t.files.length;return s&&l&&!m&&d&&o?.verdict!=="approve"}a(Lg,"mayNowApprove");async function ll(e,t){if(!e)return{hasSummary:!1,threads:[]};let{summary:n,threads:r}=await e.recall(),i=n&&ui(n);return n&&!i&&t.info("The stored state is damaged or from a later release, so the rev\
iew starts afresh."),{hasSummary:n!==void 0,state:i,threads:r}}a(ll,"recallPast");async function ml(e,t,n,r){let i=t.files.filter(({status:c})=>c==="added"||c==="renamed").map(({path:c})=>c),o=a(async c=>{let l=await At(c.file,t.files,n),m={...c,file:l?.file.path??c.file},d=l!==void 0&&
t.files.includes(l.file);if(l&&c.source==="model"&&t.omissions.get(l.file)?.state==="left-out")return[];if(l&&!d&&!c.outside)return[{finding:m,present:!1}];if(c.code==="")return[{finding:m,present:l!==
void 0}];let p=!l||l.file.status==="deleted"&&c.side==="new";for(let f of p?i:[m.file]){let u=p?await At(f,t.files,n):l,h=u&&c.code.includes(gt)?r.maskDeep(u):u,g=h&&ei(h,c.side,c.code,c.line);if(g)return[
{finding:{...c,file:f,line:g.line,endLine:g.endLine},present:!0}]}return[{finding:m,present:!1}]},"follow"),s=[];for(let c of e)s.push(...await o(c));return s}a(ml,"revisit");var Gn="This pull request is a draft. Set `drafts: true` to review drafts.",dl="Reviews are paused here. Comment `/second-look resume` to go on.",Fg="the job that wrote the plan did not read it";async function HO(e,t,n={}){
let r=n.past??await ll(e.forum,t.log),i=n.paused??r.state?.paused??!1,o=e.forum?.draft&&!t.settings.drafts,s=n.full?void 0:i?dl:o?Gn:n.hold;if(s===Gn&&!r.hasSummary)return fi("skipped",Gn);let c=await sl(
e,t),l=await Tg(e,c,t,{...n,past:r,paused:i,hold:s});return await t.redactor.learn(l.notices.join(`
`)),_a(t.redactor.maskDeep(l),e,c.files,t)}a(HO,"runReview");async function Tg(e,t,n,r){let{settings:i}=n,{past:o,hold:s,closing:c,examiner:l=rl(n)}=r,{state:m,threads:d}=o,p=await ya(t,e.trusted,i,l.
id),f=a(O=>!r.full&&(m?.wasReviewed(p.get(O)??"")??!1),"isUnchanged"),u=[...p.keys()].filter(f),h=[...p.keys()].filter(O=>!f(O)),g=!s&&!i.checksOnly;g&&h.length>0&&!i.dryRun&&await e.forum?.assertWritable();
let _=await r.linted?.(t),x=_!==void 0||i.reports.length>0,y=await ua(e,t,n,_),P=await ml(m?.findings??[],t,e.snapshot,n.redactor),z=ga(y,P.filter(({finding:O})=>O.source!=="model"),{threads:d,closing:c,
settings:i,hasReports:x}),W=il(e,t,i),F=await cl({files:g?h:[],earlier:P.filter(({finding:O})=>O.source==="model"),exact:z.findings,threads:d.filter(({findingId:O})=>!z.findings.some(({id:at})=>at===O)),
closing:c},{subject:e,change:t,facts:W,examiner:l,settings:i,unchanged:u,assessment:m?.assessment,mayRead:g}),B=a(O=>i.checksOnly?{state:"checked",reason:"checks only"}:f(O)?{state:"reviewed",reason:null}:
{state:"missed",reason:s===dl?"paused":s===Gn?"draft":Fg},"otherwise"),k=t.files.map(O=>({path:O.path,...F.coverage.get(O)??t.omissions.get(O)??B(O)})),q=g&&h.length>0&&h.every(O=>(F.coverage.get(O)?.
state??"missed")==="missed"),ce=Li(z.findings,F.findings,i.minConfidence),st=(m?.fixed??[]).filter(({id:O})=>!ce.some(at=>at.id===O));return{status:q?"failed":s&&h.length>0?"skipped":mi(k,y),notices:[
...new Set([...s?[s]:[],...i.checksOnly?["Only the checks that need no model were run."]:[],...p.size===0&&!i.checksOnly?["No changed file has text for the model to review."]:[],...y.gaps,...F.notices,
...F.doubts.map(O=>`${Gt(O)}.`)])],doubts:F.doubts,notes:y.notes,assessment:i.checksOnly?void 0:F.assessment,findings:ce,fixed:[...z.fixed,...F.fixed],files:k,facts:W,memory:{reviewed:[...p].filter(([
O])=>F.coverage.has(O)?F.settled.has(O):f(O)).map(([{path:O},at])=>({path:O,content:at})),fixedBefore:st,assessment:F.assessment,spend:hi(m?.spend??{},l.spent().usage.costUsd),approval:m?.approval,at:new Date().
toISOString(),paused:r.paused,hasSummary:o.hasSummary},handover:{examiner:l.id,examined:[...F.coverage.keys()].map(({path:O})=>O),notices:F.notices,linted:x?ha(y):void 0},...l.spent(),seconds:process.
uptime()}}a(Tg,"review");export{Is as a,ea as b,ff as c,ze as d,ua as e,ya as f,Ee as g,Sn as h,va as i,Rn as j,Er as k,ot as l,In as m,kc as n,Fc as o,Un as p,Qh as q,Bc as r,Vc as s,jc as t,Kc as u,Jc as v,mg as w,qr as x,Rg as y,
rl as z,sl as A,ll as B,ml as C,HO as D};
