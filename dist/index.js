import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as T,c as f,d as k,e as v,f as x,g as j,h as J}from"./chunk-ED4R5VWR.js";import{d as p}from"./chunk-6UEGFORK.js";import{a as d,c as w,d as A}from"./chunk-E3KXIQ7T.js";import{
a as M,b as _,c as I}from"./chunk-IPZAFZEX.js";import{b as C,c as E}from"./chunk-2Z7HNF6U.js";import"./chunk-GZRL2AQX.js";import"./chunk-7TPUK4X4.js";import"./chunk-F7ORFGCX.js";
import{a as g}from"./chunk-ZBLGQEKS.js";import{c as F}from"./chunk-A6NI76KY.js";import"./chunk-LNOVTY7L.js";import"./chunk-DBUKZFW3.js";import"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";
import"./chunk-V3QD6MNL.js";import{a as P,d as R}from"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";import"./chunk-SREQYG6J.js";import"./chunk-FGYASEMH.js";import{d as O}from"./chunk-VELK4FYG.js";
import{e as b}from"./chunk-EFA2AB6B.js";import{a as e}from"./chunk-EL2KSAR6.js";import{join as Q}from"node:path";var K={review:e(async()=>(await import("./review-IKHBV4PO.js")).reviewJob,"review"),publish:e(async()=>(await import("./publish-UL4W2DOH.js")).publishJob,"publish"),report:e(async()=>(await import("./report-WWMLWYR5.js")).
reportJob,"report")};var H=100;function W(o){let r=F(o,"context"),s=["changed","related","rules"].flatMap(t=>{let n=[...new Set(r.flatMap(q=>q[t]))],U={changed:"Changed files",related:"Related code",rules:"Rules"}[t];return n.
length>0?[`- ${U}: ${R(n.map(d),40)}`]:[]}),u=o[0]?.at??0,S=e(t=>`${(t/1e3).toFixed(1)} s`,"seconds"),$=o.filter(t=>t.type==="model"||t.type==="tool"||t.type==="write").sort((t,n)=>t.at-t.ms-(n.at-n.ms)).
slice(0,H).map(t=>{let n=t.type==="model"?`Ask: ${t.purpose}, ${P(O(t.tokens),"token")} in, ${t.tokens.output} out`:t.type==="tool"?`Tool: ${d(`${t.name} ${JSON.stringify(t.input)}`.slice(0,120))}`:`W\
rite: ${t.kind}`;return[S(t.at-t.ms-u),S(t.ms),`${n}${t.error?" (failed)":""}`]});return[s.length>0&&w("What the model saw",s.join(`
`)),$.length>0&&w("Timeline",A(["At","Took","Step"],$))].filter(Boolean).join(`

`)}e(W,"renderTrace");var a=k(),{redactor:c,log:l}=I(a,T),D=await j(),{task:y="review",traceDir:V=Q(D,"trace"),...X}=E(a).values,i=new g(c,{task:y});async function Y(){i=new g(c,{task:y,url:p(),folder:V});let o=C(a);return(await K[y]())(
{inputs:a,settings:o,log:i.watch(l),redactor:c,trace:i,signal:M(),url:p(),saveFiles:G})}e(Y,"run");async function Z(o){let{emptyOutcome:r}=await import("./plan-outcome-DFY2DM6L.js");return r("failed",c.
mask(b(o)))}e(Z,"fail");async function G(o){let r={};for(let[s,u]of Object.entries(o))r[`${s}_file`]=await J(D,s,u);return r}e(G,"saveFiles");var{outputs:L,files:tt,summary:et,headline:N,notice:z,warning:B,
exit:m}=await Y().catch(Z),h=m.code===0?void 0:m.why;i.record({type:"end",status:String(L.status),headline:N,exitCode:m.code,why:h});v({...L,trace_dir:i.folder,...await G(tt)});await x(`${et}

${W(i.events)}`);l.info(N);z&&f("notice",z);B&&l.warn(B);h!==void 0&&f("error",h);await _(i,X,l);process.exitCode=m.code;
