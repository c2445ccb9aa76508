import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b,c as d}from"./chunk-H3GUWJBQ.js";import{n as h}from"./chunk-3GIBXIDX.js";import{a as u,b as R,c as g,e as w}from"./chunk-E3KXIQ7T.js";import{a as j}from"./chunk-V3QD6MNL.js";
import{a as m,b as $,c as p,d as V,e as B,f as y}from"./chunk-CXEDTIQ5.js";import{a as s}from"./chunk-EL2KSAR6.js";function C(e){let n=M(e);if(e.status==="skipped")return n?`Review skipped, with ${n} open`:"Review skipped";if(e.status==="failed")return n?`Review failed, with ${n} so far`:"Review failed";let r=U(e);
if(e.status==="partial")return["Partial review",n,r].filter(Boolean).join(" \xB7 ");if(!e.assessment)return["Checks only",n??"nothing found",r].filter(Boolean).join(" \xB7 ");let t=e.doubts.length>0?"\
Nothing to show":e.findings.some(({closure:i})=>i)?"No open findings":"No findings";return[n??t,r].filter(Boolean).join(" \xB7 ")}s(C,"headline");function M({findings:e}){let n=e.filter(h);if(n.length===
0)return;let r=[...j.map(t=>[t,n.filter(i=>!i.doubtful&&i.severity===t)]),["doubtful",n.filter(t=>t.doubtful)]].flatMap(([t,i])=>i.length>0?[`${i.length} ${t}`]:[]);return`${m(n.length,"finding")} (${r.
join(", ")})`}s(M,"describeFindings");function U({decision:e}){return e.verdict==="approve"?"approved":e.verdict==="request_changes"?"changes requested":e.verdict==="escalate"?"escalated: confidence i\
s too low, so a person should review this":e.proposal==="approve"?"proposes approval; a person decides":e.proposal==="request_changes"?"proposes requesting changes; a person decides":e.wouldApprove?"w\
ould approve":void 0}s(U,"describeOutcome");function K({how:e}){return e==="resolved"||e==="downvoted"}s(K,"isRevocable");function I({how:e,by:n}){return e==="withdrawn"?`withdrawn after a reply from ${n}`:`${e} by ${n}`}s(I,"describeClosure");var N={critical:"\u{1F534}",major:"\u{1F7E0}",minor:"\u{1F7E1}"},P=6e3;function te(e,n,r){let t=n.line===e.line&&n.endLine===e.endLine,i=e.source==="model"?`${y(e.confidence)} confident`:u(e.source);return[
x(e,r),...D(e,r,t),`<sub>${e.category} \xB7 ${i} \xB7 Useful? React with \u{1F44D} or \u{1F44E}</sub>`].join(`

`)}s(te,"renderInlineComment");function k(e,n){return`- ${x(e,n)} \xB7 ${L(e,n)}`}s(k,"renderBriefItem");function v(e,n){let r=e.doubtful?` \xB7 ${y(e.confidence)} confident`:"";return[`${x(e,n)} \xB7 ${L(
e,n)}${r}`,...D(e,n,!1)].join(`

`)}s(v,"renderFullItem");function x({severity:e,title:n,verification:r},t){return`${N[e]} **${$(e)}${r==="unverified"?", unverified":""}:** ${d(n,t.allowedDomains)}`}s(x,"renderTitle");function D(e,n,r){
let{description:t,rule:i,evidence:o,fix:l}=e;return[b(t,n.allowedDomains),i?`**Rule:** ${d(i,n.allowedDomains)}`:"",!i&&o?`**Evidence:** ${d(o,n.allowedDomains)}`:"",!l||l.code.length>P?"":T(l.code,r&&
l.applicable)].filter(Boolean)}s(D,"renderDetail");function T(e,n){return n?R(e,"suggestion"):e===""?"Suggested: remove this code.":`Suggested:

${R(e)}`}s(T,"renderFix");function L({file:e,side:n,line:r,endLine:t,code:i},{pull:o}){let l=u(`${p(e,300)}${i===""?"":`:${r}`}`);if(!o)return l;let f=e.toWellFormed().split("/").map(encodeURIComponent).
join("/"),c=i===""?"":`#L${r}${t>r?`-L${t}`:""}`;return w(l,`${o.blobUrl}/${n==="new"?o.head:o.mergeBase}/${f}${c}`)}s(L,"renderPlace");function ce(e,n,r){let t=Math.max(e.findings.length,e.files.length*2,e.fixed.length+e.memory.fixedBefore.length,1),i=E(e,n,r,t);for(;i.length>r.limit&&t>0;)t=Math.floor(t*.75),i=E(e,n,r,t);return i}s(
ce,"renderSummary");function E(e,n,r,t){let i=e.findings.filter(h),o=i.slice(0,t),l=o.filter(({placement:a})=>r.briefInline&&a==="inline"),f=o.filter(a=>!l.includes(a)&&!a.doubtful),c=o.filter(a=>a.doubtful),
{assessment:F}=e;return[`### Second Look: ${C(e)}`,A(r.mentions??[]),...e.notices.slice(0,10).map(a=>`> ${d(p(a,1e3),n.allowedDomains)}`),l.map(a=>k(a,n)).join(`
`),...f.map(a=>v(a,n)),c.length>0&&g(m(c.length,"doubtful finding"),c.map(a=>v(a,n)).join(`

`)),i.length>t&&`${m(i.length-t,"more finding")} did not fit here. The job summary and the result file have them.`,...e.notes.map(({title:a,paths:q})=>`**${d(a,[])}:** ${V(q.map(u),Math.min(t,20))}.`),
G(e,n),F?.summary&&g("What changed",b(F.summary,n.allowedDomains)),O("fixed",[...e.fixed,...e.memory.fixedBefore],n,t),O("closed",e.findings.filter(({closure:a})=>a),n,t),S(e.files,"missed","not revie\
wed",t),S(e.files,"partly","reviewed in part",t),S(e.files,"left-out","left out",t),W(e,n)].filter(Boolean).join(`

`)}s(E,"compose");function A(e){return e.length>0?`cc ${e.map(n=>`@${n}`).join(" ")}`:""}s(A,"renderMentions");function G({decision:e},n){let[r]=e.held;if(!r)return"";let t=e.held.slice(1).filter(({gate:o})=>o!==
"model-verdict"),i=r.gate==="findings"?[r]:[r,...t];return`Not approved: ${d(p(i.map(({why:o})=>o).join("; "),1500),n.allowedDomains)}.`}s(G,"renderHeldGate");function O(e,n,r,t){if(n.length===0)return"";
let i=n.slice(0,t).map(({title:o,file:l,closure:f})=>{let c=f?` \xB7 ${d(I(f),[])}`:"";return`- ${d(o,r.allowedDomains)} \xB7 ${u(l)}${c}`});return g(`${n.length} ${e}`,i.join(`
`))}s(O,"renderEnded");function S(e,n,r,t){let i=e.filter(l=>l.state===n);if(i.length===0)return"";let o=i.slice(0,t).map(({path:l,reason:f})=>`- ${u(l)}: ${d(f??"",[])}`);return i.length>t&&o.push(`-\
 and ${i.length-t} more`),g(`${m(i.length,"file")} ${r}`,o.join(`
`))}s(S,"renderUnread");function W({assessment:e,model:n,usage:r,seconds:t},{pull:i,runUrl:o}){let l=[i&&`commit ${u(i.head.slice(0,7))}`,e&&`risk ${e.riskScore}/10`,r.requests>0&&u(n),r.costUsd===null?
"cost unknown":B(r.costUsd),`${Math.round(t)} s`,o&&w("run",o)];return`<sub>${$(l.filter(Boolean).join(" \xB7 "))}</sub>`}s(W,"renderFooter");export{C as a,K as b,I as c,te as d,ce as e,A as f};
