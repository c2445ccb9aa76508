import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as Z}from"./chunk-D6YVSFHR.js";import"./chunk-CZSOKZNJ.js";import{a as ee}from"./chunk-EBK3CLCG.js";import"./chunk-LPWCELU2.js";import{A as K,D as X,e as J,g as Y,h as H,
n as Q,u as V,x as z}from"./chunk-RKM4I2VA.js";import"./chunk-T3CDAB4H.js";import"./chunk-NUWA2LZC.js";import"./chunk-NHGGG7TY.js";import"./chunk-DUA6F2MU.js";import"./chunk-HPMMC2BA.js";
import"./chunk-5NL7WODJ.js";import"./chunk-MLIUTQQB.js";import"./chunk-QSQDXFUG.js";import"./chunk-KVAFQ4M5.js";import"./chunk-SKZQ2FUP.js";import"./chunk-YEB6HJTU.js";
import"./chunk-WXMPXQ7G.js";import"./chunk-QZIUA3NS.js";import{a as W,b as D}from"./chunk-NU5T2JFB.js";import"./chunk-5WGIJKNC.js";import{a as x,e as M}from"./chunk-533PQK3P.js";
import"./chunk-H3GUWJBQ.js";import{a as _,b as G}from"./chunk-YXHZ27MT.js";import{d as k}from"./chunk-VWD6W6O4.js";import{n as U}from"./chunk-3GIBXIDX.js";import"./chunk-ZXCKUKOZ.js";
import"./chunk-BRGH242J.js";import"./chunk-4FWZREWI.js";import"./chunk-QGEHK2SP.js";import"./chunk-C2T4KV5H.js";import"./chunk-B47EMXJG.js";import"./chunk-E3KXIQ7T.js";
import{d as te,g as re}from"./chunk-XG5UW3UU.js";import{b as oe,c as O,d as F}from"./chunk-F4MACFYU.js";import"./chunk-IPZAFZEX.js";import"./chunk-2Z7HNF6U.js";import"./chunk-GZRL2AQX.js";
import"./chunk-7TPUK4X4.js";import"./chunk-F7ORFGCX.js";import"./chunk-ZBLGQEKS.js";import"./chunk-A6NI76KY.js";import"./chunk-LNOVTY7L.js";import{a as u}from"./chunk-DBUKZFW3.js";
import"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";import{b as A}from"./chunk-V3QD6MNL.js";import{a as h,d as N,e as j,f as q}from"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";
import"./chunk-SREQYG6J.js";import"./chunk-MK2DYYBW.js";import"./chunk-DRSJROIM.js";import{b as L,c as B,d as S,f as C}from"./chunk-VELK4FYG.js";import{b as T,e as E}from"./chunk-EFA2AB6B.js";
import{a as c}from"./chunk-EL2KSAR6.js";import{styleText as ue}from"node:util";var fe={critical:"red",major:"yellow",minor:"cyan"};function ne(e,{columns:i,colour:t}){let n=c((s,l)=>t?ue(s,l,{validateStream:!1}):l,"paint"),r=Math.min(i,100),o=e.files.filter(s=>k(s)&&s.state!=="c\
hecked"),m=e.findings.filter(s=>!U(s)).length;return`${[...e.findings.filter(U).map(s=>de(s,r,n)),e.notes.map(({title:s,paths:l})=>f(`${s}: ${N(l,20)}.`,r)).join(`
`),f(e.assessment?.summary??"",r),o.map(({path:s,reason:l})=>n("dim",u(`Not read: ${s} (${l})`))).join(`
`),e.notices.map(s=>f(s,r)).join(`
`),[n("bold",f(x(e),r)),n("dim",f(ge(e,m),r))].join(`
`)].filter(Boolean).join(`

`)}
`}c(ne,"renderPretty");function de(e,i,t){let{severity:n,file:r,line:o,fix:m}=e,a=e.source==="model"?`${q(e.confidence)} confident`:e.source,s=String(e.endLine+(m?.code.split(`
`).length??0)).length,l=c((d,p,g)=>d===""?[]:d.split(`
`).map((y,R)=>`  ${t("dim",String(o+R).padStart(s))} ${t(g,`${p} ${u(y)}`)}`),"frame");return[`${t(fe[n],n)} ${t("bold",f(e.title,i-n.length-1))}`,t("dim",u(`  ${r}:${o} \xB7 ${e.category} \xB7 ${a}${e.
verification==="unverified"?" \xB7 unverified":""}`)),...m?[...l(e.code,"-","red"),...l(m.code,"+","green")]:l(e.code,"\u2502","bold"),f(e.description,i,"  "),e.rule&&f(`Rule: ${e.rule}`,i,"  ")].filter(
Boolean).join(`
`)}c(de,"renderFinding");function ge({files:e,assessment:i,usage:t,model:n,seconds:r},o){return[`${h(e.filter(({state:a})=>a==="reviewed"||a==="checked").length,"file")} ${i?"reviewed":"checked"}`,o>0&&
`${o} withheld (see --format json)`,t.requests>0&&`${n} \xB7 ${h(S(t)+t.output,"token")}`,t.costUsd===null?"cost unknown":j(t.costUsd),`${r.toFixed(1)} s`].filter(Boolean).join(" \xB7 ")}c(ge,"describ\
eRun");function f(e,i,t=""){let n=Math.max(i-t.length,20),r=new RegExp(`\\S.{0,${n-1}}(?=\\s|$)|\\S+`,"gu");return u(e).split(`
`).flatMap(o=>o.match(r)??[""]).map(o=>o===""?"":t+o).join(`
`)}c(f,"wrap");var ye="https://json.schemastore.org/sarif-2.1.0.json",we="secondLookFinding/v1",ie={critical:"error",major:"error",minor:"warning"},he={critical:"9.5",major:"8.0",minor:"5.0"};function se(e,i){let t=e.
findings.filter(o=>!o.withheld),n=new Map;for(let o of t.toSorted((m,a)=>A(m.severity,a.severity)))n.has(v(o))||n.set(v(o),o);let r=[...n.keys()];return{$schema:ye,version:"2.1.0",runs:[{tool:{driver:{
name:"Second Look",version:i,rules:Array.from(n.values(),Re)}},invocations:[$e(e)],results:t.map(o=>ve(o,r.indexOf(v(o))))}]}}c(se,"toSarif");function v({source:e,rule:i,category:t}){return u(`${e}/${i??
t}`).replaceAll(/\s+/g,"-")}c(v,"ruleIdOf");function Re(e){let{source:i,rule:t,category:n,severity:r}=e;return{id:v(e),shortDescription:P(`${t??n} (${i})`),defaultConfiguration:{level:ie[r]},properties:{
tags:[u(n)],...n==="security"&&{"security-severity":he[r]}}}}c(Re,"toRule");function ve(e,i){let{id:t,side:n,line:r,title:o,description:m,severity:a,confidence:s,placement:l,reason:d}=e,p=l==="withhel\
d",g=[o,m,n==="old"?`This is about removed code, at old line ${r}.`:""];return{ruleId:v(e),ruleIndex:i,level:p||e.doubtful?"note":ie[a],message:P([...new Set(g)].filter(Boolean).join(`

`)),locations:[{physicalLocation:{artifactLocation:ae(e.file),region:be(e)}}],partialFingerprints:{[we]:t},suppressions:p?[{kind:"external",status:"accepted",justification:u(d)}]:[],properties:{severity:a,
confidence:s,side:n,placement:l}}}c(ve,"toSarifResult");function be({side:e,line:i,endLine:t,code:n}){return e==="old"||n===""?{startLine:1}:{startLine:i,endLine:t}}c(be,"toRegion");function $e({status:e,
notices:i,files:t}){let n=e!=="failed"&&e!=="partial",r={failed:"error",partial:"warning",complete:"note",skipped:"note"}[e],o=e==="complete"?i:[`Review status: ${e}.`,...i],m=t.filter(a=>k(a)&&a.state!==
"left-out");return{executionSuccessful:n,toolExecutionNotifications:[...o.map(a=>({level:r,message:P(a)})),...m.map(({path:a,reason:s})=>({level:r,message:P(`${a} was not reviewed in full${s?`: ${s}`:
""}`),locations:[{physicalLocation:{artifactLocation:ae(a)}}]}))]}}c($e,"toInvocation");function ae(e){return{uri:e.toWellFormed().split("/").map(encodeURIComponent).join("/"),uriBaseId:"%SRCROOT%"}}c(
ae,"toArtifact");function P(e){return{text:u(e).replaceAll(/[\\[\]]/g,"\\$&").replaceAll(/[{}]/g,"$&$&")}}c(P,"toMessage");var ce=3e3;async function me(e,i){let{settings:t}=i,n=await K(e,i),r=z(n.files.filter(p=>!n.omissions.has(p)),t);if(r.length===0)return"Nothing would be sent: no changed file has text to review.";let o=await Q(
{subject:e,change:n,standing:[],edited:[],known:(await J(e,n,i)).findings},i),m=Y(t.model,t),a=[o.system,o.overview],s=L;for(let{pieces:p,contextTokens:g}of r){let{text:y,hasRules:R}=await o.present(p,
g),b=V(p,R,t);a.push(y,...b.map(pe=>o.prompts(`passes/${pe}.md`)));let $=C(JSON.stringify(o.tools)+o.system+o.overview+y),w=b.length+(t.depth==="quick"?0:1),I={input:0,cacheWrite:$,cacheRead:$*(w-1),output:ce*
w};s=B(s,{...I,requests:w,costUsd:H(m,I)})}let l=s.costUsd===null?"its price is not known":`about ${j(s.costUsd)}, at ${h(ce,"token")} an answer and no tool use`,d=`About ${h(S(s),"token")} would go t\
o ${t.model} in ${h(s.requests,"request")}: ${l}.`;return i.redactor.scrub([...a,`This is a preview, not a review. ${d}`].join(`

`))}c(me,"previewReview");async function le({base:e,staged:i,pr:t,post:n},{settings:r,log:o,signal:m}){let{name:a,diffFile:s}=r,l=process.cwd(),p=[t,e,i,s].every(w=>w===void 0)&&!!process.env.CI_MERGE_REQUEST_IID;if(p||t?.includes(
"/-/merge_requests/")){let{openMergeRequest:w}=await import("./subject-L7GKZ3ST.js");return{subject:await w({url:t,name:a,workspace:l,log:o,signal:m}),mayPost:p||n===!0}}if(t===void 0){if(n)throw new T(
"--post needs --pr, which says where to post.");return{subject:await Z({cwd:l,base:e,staged:i,diffFile:s,log:o,signal:m}),mayPost:!1}}let[,g,y]=/^(?:(.+)\/pull\/|#)?(\d+)(?:[/?#].*)?$/.exec(t)??[];if(y===
void 0)throw new T(`--pr cannot be "${t}". Expected a number, or the address of a pull or merge request.`);let[{connectRepository:R},{openPullSubject:b}]=await Promise.all([import("./locate-HP72MHCU.js"),
import("./pull-subject-DME664D6.js")]),$=await R(g,r,m);return{subject:await b({github:$,number:Number(y),name:a,workspace:l,log:o,signal:m}),mayPost:n===!0}}c(le,"openSubject");async function ft(e,i){let{format:t}=e,n=c(async(r,o)=>{Se(r,t,o),await re(o,r.report.status,x(r.report),G(r.report,o.settings.failOn))},"finish");try{let{subject:r,mayPost:o}=await le(e,i);try{let m=await ee(
i.flags,s=>r.trusted.bytes(s),i.log),a={...i,settings:{...m,dryRun:m.dryRun||!o},spentToday:r.forum?.spentToday};if(e.preview)return F(await me(r,a));await n(await X(r,a),a),r.forum&&!o&&a.log.info("N\
othing was posted. Pass --post to post it.")}finally{await r.close()}}catch(r){if(t==="pretty")throw r;await n(D("failed",i.redactor.mask(E(r))),i)}}c(ft,"review");function Se({report:e,pull:i},t,{settings:n}){
t==="json"?O(_(e)):t==="sarif"?O(se(e,te.version)):t==="markdown"?F(M(e,W(i,n),{limit:1/0,briefInline:!1})):process.stdout.write(ne(e,oe(process.stdout)))}c(Se,"print");export{ft as review};
