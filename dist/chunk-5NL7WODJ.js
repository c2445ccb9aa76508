import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as O}from"./chunk-KVAFQ4M5.js";import{a as v}from"./chunk-WXMPXQ7G.js";import{a as W,b as F,c as w,d as _,e as k,f as q}from"./chunk-533PQK3P.js";import{c as T}from"./chunk-H3GUWJBQ.js";
import{e as C,f as I,m as M,n as y}from"./chunk-3GIBXIDX.js";import{a as R}from"./chunk-ZXCKUKOZ.js";import{a as P}from"./chunk-E3KXIQ7T.js";import{c as A}from"./chunk-V3QD6MNL.js";
import{a as $,b as L}from"./chunk-CXEDTIQ5.js";import{a as c}from"./chunk-EL2KSAR6.js";function X(e,r,o,i){let m=o.maxComments,s=c((t,n)=>t.withheld?["withheld",t.withheld]:t.mergedInto?["withheld",`merged into the finding of ${t.mergedInto}`]:t.closure?["withheld",w(t.closure)]:n?t.confidence>=
o.proposeConfidence?["summary","confidence is below min_confidence"]:t.severity==="critical"?["summary","doubtful, but critical if true"]:["withheld","confidence is below propose_confidence"]:i.has(t.
id)?["inline","commented on in an earlier run"]:A(t.severity,o.inlineSeverity)?x(t,r)?t.carried?["summary","listed in an earlier run"]:m===0?["summary","beyond max_comments"]:(m--,["inline","confident\
, severe enough and in the diff"]):["summary","not on a line of the diff that takes comments"]:["summary","severity is below inline_severity"],"place");return e.toSorted(M).map(t=>{let n=t.confidence<
o.minConfidence,[a,l]=s(t,n);return{...t,placement:a,reason:l,doubtful:n}})}c(X,"routeFindings");function x({file:e,side:r,line:o,endLine:i,code:m},s){return m===""?void 0:(s.get(e)??[]).flatMap(n=>{let a=n.
lines.filter(d=>r==="old"?d.kind==="removed":C(d,r)).map(d=>I(d,r)).filter(d=>d>=o&&d<=i),[l,f]=[a[0],a.at(-1)];return l===void 0||f===void 0?[]:[{line:l,endLine:f}]}).sort((n,a)=>a.endLine-a.line-(n.
endLine-n.line))[0]}c(x,"anchorOf");var B=65e3,D=200;function ue(e,r){let{pull:o,settings:i}=r,m=r.refusals.review?[]:E(e,r),s=[...N(e,r),...m,...r.refusals.close?[]:z(e,r),H(e,r)],t=e.usage.requests>0||m.length>0;return e.decision.tell&&
t&&i.notifyWebhook&&s.push({kind:"notify",text:`Second Look on ${o.url}: ${W(e)}`}),s}c(ue,"planWrites");function H(e,{pull:r,refusals:o,settings:i,view:m}){let{memory:s,decision:t}=e,n=e.findings.filter(
u=>y(u)||u.closure||u.mergedInto),a=t.verdict==="approve"?"given":t.wouldApprove?"would":void 0,l=s.approval??(a&&{kind:a,at:s.at}),f=O(r.head,{memory:{...s,approval:l},findings:n,fixed:[...e.fixed,...s.
fixedBefore]}),d=o.review?n.filter(u=>y(u)&&!u.carried):[],g=[f,...d.slice(0,D).map(({id:u})=>u)].join("."),h=v("summary",i.name,g),b=t.tell?i.notify:[];return{kind:"summary",body:`${h}
${k(e,m,{limit:B-h.length,briefInline:!0,mentions:b})}`}}c(H,"planSummary");function fe({payload:e}){return e.split(".").slice(2)}c(fe,"readOwed");function N({decision:e,status:r,findings:o},{ownVerdict:i,
headMoved:m,refusals:s}){return!i||i===e.verdict||m||s.lift?[]:i==="approve"?[{kind:"lift",verdict:i,message:"The pull request no longer earns this approval. The summary says why."}]:r==="complete"&&!o.
some(n=>y(n)&&!n.doubtful&&n.severity==="critical")?[{kind:"lift",verdict:i,message:"No critical finding is open any more."}]:[]}c(N,"planLift");function z({findings:e,fixed:r,memory:o},{threads:i,pull:m}){
let s=new Set(i.filter(({outcome:n})=>!n).map(({findingId:n})=>n));return[...[...r,...o.fixedBefore].map(({id:n})=>({findingId:n,outcome:"fixed",byAuthor:!1,note:`\u2705 Fixed as of ${P(m.head.slice(0,
7))}.`})),...e.flatMap(({id:n,closure:a})=>{if(!a||F(a))return[];let l=a.how==="withdrawn"?"withdrawn":"dismissed";return[{findingId:n,outcome:l,byAuthor:a.byAuthor,note:`${T(L(w(a)),[])}.`}]})].filter(
({findingId:n})=>s.has(n)).map(n=>({kind:"close",...n}))}c(z,"planCloses");function E(e,{pull:r,anchors:o,threads:i,ownVerdict:m,refusals:s,settings:t,view:n}){let a=Y(i),l=e.findings.flatMap(p=>{let S=p.
placement==="inline"&&!a.has(p.id)&&x(p,o);if(!S)return[];let j=`${v("finding",t.name,p.id)}
${_(p,S,n)}`;return[{path:p.file,side:p.side,...S,body:j}]}),{verdict:f,tell:d}=e.decision,g=f===m&&(f==="request_changes"||e.usage.requests===0),h=f==="escalate"||g?"comment":f;if(h==="comment"&&l.length===
0&&!s.anchors)return[];let b=s.anchors?k(e,n,{limit:B,briefInline:!1}):[G(e,h,l.length),q(d&&h!=="comment"?t.notify:[])].join(`

`).trim(),u=R(r.head,h,e.findings.filter(y).map(({id:p})=>p));return[{kind:"review",verdict:h,comments:l,body:`${v("review",t.name,u)}
${b}`}]}c(E,"planReviewWrite");function Y(e){return new Set(e.filter(({outcome:r})=>r!=="fixed").map(({findingId:r})=>r))}c(Y,"postedIds");function G({assessment:e},r,o){return r==="approve"?`Second L\
ook approves: every gate passed, and the risk is ${e?.riskScore}/10.`:r==="request_changes"?"Second Look requests changes because of a critical finding.":`Second Look has ${$(o,"new comment")}.`}c(G,"\
describeReview");export{X as a,B as b,ue as c,fe as d,Y as e};
