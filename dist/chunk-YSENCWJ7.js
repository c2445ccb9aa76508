import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{d as $}from"./chunk-WEOGHWQY.js";import{c as B,e as U}from"./chunk-I3EM4SH2.js";import{a as W}from"./chunk-DUA6F2MU.js";import{d as H}from"./chunk-MLIUTQQB.js";import{d as G}from"./chunk-KVAFQ4M5.js";
import{a as j,b as h,d as L}from"./chunk-WXMPXQ7G.js";import{c as q}from"./chunk-H3GUWJBQ.js";import{b as P,c as I,d as S}from"./chunk-E3KXIQ7T.js";import{a as A,b as D,c as v,e as C,
f as _}from"./chunk-CXEDTIQ5.js";import{a as d}from"./chunk-EL2KSAR6.js";async function be({octokit:e,at:n},r){let s=(await B(e.rest.repos.getContent({...n,path:r}),404))?.data;return s&&"content"in s?Buffer.from(s.content,"base64"):void 0}d(be,"readDefaultBranchFile");var w=["fixed","dismissed","ignored","open"];function z(e,n){let r=h(e.summary),s=r&&G(r),a=d((i,l)=>{let{id:o,source:t,file:p,severity:c,category:R,rule:F,confidence:O,title:E,closure:x}=i,m=e.threads.
findLast(({findingId:M})=>M===o),f=!l&&(x!==void 0||m?.downvoted||m?.resolved),y=l?"fixed":f?"dismissed":e.state==="open"?"open":"ignored",g=f?m?.reason??x?.reason:void 0;return{pull:e.number,id:o,source:t,
file:p,severity:c,category:R,rule:F,confidence:O,title:E,fate:y,reason:g?v(g,300):null}},"describe");return{number:e.number,minutes_to_first_review:(Date.parse(e.firstReviewedAt)-Date.parse(e.openedAt))/
6e4,spend:[e.summary,...e.replies].flatMap(i=>Object.entries(H(i))).filter(([i])=>i>=n.slice(0,10)),approval:s?.approval?.kind??null,response:s?.approval?ie(s.approval.at,e):null,findings:[...(s?.fixed??
[]).map(i=>a(i,!0)),...(s?.findings??[]).filter(({mergedInto:i})=>!i).map(i=>a(i,!1))]}}d(z,"toRecord");function ie(e,{state:n,verdicts:r}){let s=r.filter(({at:a})=>Date.parse(a)>=Date.parse(e));return n===
"closed"||s.some(({approved:a})=>!a)?"disagreed":n==="merged"||s.length>0?"agreed":"pending"}d(ie,"responseTo");var V=20;function N({pull_requests:e,findings:n,cost_usd:r,since:s}){return`${A(e,"pull request")} since ${s.slice(0,10)}: ${n.fixed} fixed, ${n.dismissed} dismissed, ${n.ignored} ignored, for ${C(r.total)}`}
d(N,"reportHeadline");function K(e){let{findings:n,approvals:r,cost_usd:s,median_minutes_to_first_review:a}=e,i=`### Second Look: ${N(e)}`;if(e.pull_requests===0)return i;let l=Object.entries(s.by_day).
slice(-31).filter(([t])=>/^[\d-]{10}$/.test(t)),o=["xychart-beta",'title "US dollars a day"',`x-axis ${JSON.stringify(l.map(([t])=>t.slice(5)))}`,`bar [${l.map(([,t])=>t.toFixed(2)).join(", ")}]`];return[
i,e.recommendations.map(t=>`- ${t}`).join(`
`),S(["False alarms","Median wait for a review","Cost of a pull request"],[[Q(n),`${a?.toFixed(1)} min`,C(s.per_pull_request)]]),S(["Approvals","People agreed","Disagreed","No answer yet"],["given","w\
ould"].map(t=>[t==="given"?"Given":"Would approve",...Object.values(r[t]).map(String)])),w.some(t=>n[t]>0)&&P(["pie title Findings",...w.map(t=>`"${t}" : ${n[t]}`)].join(`
`),"mermaid"),l.length>1&&P(o.join(`
`),"mermaid"),...Object.entries(e.by).map(([t,p])=>ae(t,p)),e.learnings.length>0&&I("Drafts for learnings.md",P(e.learnings.map(t=>`- ${v(t,600)}`).join(`
`)))].filter(Boolean).join(`

`)}d(K,"renderReport");function ae(e,n){let r=Object.entries(n),a=(r.length>V?r.sort(([,i],[,l])=>l.dismissed-i.dismissed).slice(0,V):r).map(([i,l])=>[q(v(i,100),[]),...w.map(o=>String(l[o])),Q(l)]);return a.
length===0?"":I(`By ${e}`,S([D(e),...w.map(D),"False alarms"],a))}d(ae,"renderGroups");function Q({false_alarm_rate:e}){return e===null?"no data":_(e)}d(Q,"showRate");var J=["pull","id","source","file",
"severity","category","rule","confidence","title","fate","reason"];function Oe(e){let n=d(r=>typeof r=="string"?`"${r.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/,"'").replaceAll('"','""')}"`:String(
r??""),"cell");return[J.join(),...e.map(r=>J.map(s=>n(r[s])).join())].join(`
`)}d(Oe,"renderCsv");var de=`query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequests(first: 50, after: $after, orderBy: { field: UPDATED_AT, direction: DESC }) {
      pageInfo { hasNextPage endCursor }
      nodes {
        number state createdAt updatedAt
        reviews(last: 50, states: [APPROVED, CHANGES_REQUESTED]) { nodes { state submittedAt author { __typename } } }
        reviewThreads(first: 100) { nodes { isResolved path originalLine } }
      }
    }
  }
}`,le=new Set(["OWNER","MEMBER","COLLABORATOR"]);async function Y(e,n,r){let{octokit:s,at:a}=e,i={...a,since:r,per_page:100},[l,o,t,p]=await Promise.all([$(e),pe(e,r),s.paginate(s.rest.issues.listCommentsForRepo,
i),s.paginate(s.rest.pulls.listReviewCommentsForRepo,i)]),c=d((m,f)=>m.flatMap(y=>{let g=y.user?.login===l?h(y.body):void 0;return g?.kind===f&&g.name===n?[{...y,marker:g}]:[]}),"ours"),R=d(m=>Number(
m.slice(m.lastIndexOf("/")+1)),"numberIn"),F=new Map(c(t,"summary").map(m=>[R(m.issue_url),m])),O=c(p,"finding"),E=[...c(t,"reply").map(({issue_url:m,body:f=""})=>({url:m,body:f})),...c(p,"reply").map(
({pull_request_url:m,body:f})=>({url:m,body:f}))],x=new Map(p.filter(({user:m,author_association:f})=>m?.login!==l&&le.has(f)).map(({in_reply_to_id:m,body:f})=>[m,f]));return o.flatMap(({number:m,state:f,
createdAt:y,reviews:g,reviewThreads:M})=>{let k=F.get(m);if(!k)return[];let re=O.filter(u=>R(u.pull_request_url)===m).map(u=>({findingId:L(u.marker.payload).findingId,downvoted:(u.reactions?.["-1"]??0)>
(u.reactions?.["+1"]??0),resolved:M.nodes.some(({isResolved:ne,path:oe,originalLine:se})=>ne&&oe===u.path&&se===u.original_line),reason:x.get(u.id)}));return[{number:m,state:f==="OPEN"?"open":f==="MER\
GED"?"merged":"closed",openedAt:y,firstReviewedAt:k.created_at,summary:k.body??"",replies:E.filter(({url:u})=>R(u)===m).map(({body:u})=>u),threads:re,verdicts:g.nodes.filter(({author:u})=>u?.__typename!==
"Bot").map(u=>({approved:u.state==="APPROVED",at:u.submittedAt}))}]})}d(Y,"readActivity");async function pe({octokit:e,at:n},r){let s=[];for(let a;;){let{nodes:i,pageInfo:l}=(await e.graphql(de,{...n,
after:a})).repository.pullRequests,o=i.filter(({updatedAt:t})=>t>=r);if(s.push(...o),!l.hasNextPage||o.length<i.length)return s;a=l.endCursor}}d(pe,"listPulls");async function ce(e,n){let{octokit:r,at:s}=e,a=await $(e);return(await r.paginate(r.rest.issues.listForRepo,{...s,creator:a,state:"all",per_page:100})).flatMap(({number:l,body:o,state:t,user:p})=>{let c=h(
o);return p?.login===a&&c?.kind==="issue"&&c.name===n?[{number:l,key:c.payload,body:o??"",isOpen:t==="open"}]:[]})}d(ce,"listOwnIssues");function X(e,n,{key:r,title:s,body:a,reopen:i}){let{octokit:l,at:o}=e,
t=`${j("issue",n,r)}
${a}`;return U(async()=>{let p=(await ce(e,n)).find(c=>c.key===r);p?await l.rest.issues.update({...o,issue_number:p.number,title:s,body:t,...i&&{state:"open"}}):await l.rest.issues.create({...o,title:s,
body:t})},e.signal)}d(X,"upsertIssue");function T(e){let n=d(a=>e.filter(i=>i.fate===a).length,"count"),[r,s]=[n("fixed"),n("dismissed")];return{fixed:r,dismissed:s,ignored:n("ignored"),open:n("open"),false_alarm_rate:r+s===0?null:s/(r+s)}}
d(T,"tally");function Z(e){let n=e.flatMap(o=>o.findings),r=d(o=>{let t=[...new Set(n.flatMap(p=>o(p)??[]))].sort();return Object.fromEntries(t.map(p=>[p,T(n.filter(c=>o(c)===p))]))},"by"),s=d(o=>{let t=d(
p=>e.filter(c=>c.approval===o&&c.response===p).length,"count");return{agreed:t("agreed"),disagreed:t("disagreed"),pending:t("pending")}},"responses"),a=new Map;for(let[o,t]of e.flatMap(({spend:p})=>p).
sort(([p],[c])=>p.localeCompare(c)))a.set(o,(a.get(o)??0)+t);let i=[...a.values()].reduce((o,t)=>o+t,0),l=e.map(o=>o.minutes_to_first_review).sort((o,t)=>o-t);return{pull_requests:e.length,findings:T(
n),by:{category:r(({category:o})=>o),severity:r(({severity:o})=>o),rule:r(({rule:o})=>o),confidence:r(({confidence:o,source:t})=>t==="model"?`from ${(Math.min(Math.floor(o*10),9)/10).toFixed(1)}`:null)},
approvals:{given:s("given"),would:s("would")},median_minutes_to_first_review:l[Math.floor(l.length/2)]??null,cost_usd:{total:i,per_pull_request:i/Math.max(e.length,1),by_day:Object.fromEntries(a)}}}d(
Z,"computeFigures");var b={forThreshold:30,aboveThreshold:15,forCategory:5,forApproval:20,toRepeat:3},ee=.2,me=[.5,.6,.7,.8,.9,.95],ue=15;function te(e,n,r){let s=Object.entries(e.by.category).filter(([,{fixed:t,dismissed:p}])=>p>
t&&t+p>=b.forCategory),a=d(([t,{fixed:p,dismissed:c}])=>`${c} of ${p+c} findings in \`${t}\` were dismissed.`,"describe"),i=d(t=>new Set(n.filter(p=>p.category===t&&p.fate==="dismissed").map(({pull:p})=>p)).
size,"pullsDismissing"),{given:l,would:o}=e.approvals;return{recommendations:[fe(n,r.minConfidence),...s.map(t=>`${a(t)} Say in \`learnings.md\` what the team does not want to hear.`),...r.approve==="\
never"&&o.agreed>=b.forApproval&&o.disagreed===0?[`People agreed with all ${o.agreed} "would approve" runs that they answered. Consider \`approve: low-risk\`.`]:[]],learnings:[...new Set(n.flatMap(({title:t,
file:p,reason:c})=>c?`Do not report "${t}" in ${p}: ${c}`.replaceAll(/\s+/g," "):[]))].slice(0,ue),problems:[...s.filter(([t])=>i(t)>=b.toRepeat).map(a),...l.disagreed>=b.toRepeat?[`People rejected ${A(
l.disagreed,"pull request")} that Second Look had approved.`]:[]]}}d(te,"advise");function fe(e,n){let r=e.filter(({source:a,fate:i})=>a==="model"&&(i==="fixed"||i==="dismissed"));if(r.length<b.forThreshold)
return`There is too little data to recommend a threshold: ${r.length} of the model's findings were fixed or dismissed, and it takes ${b.forThreshold}.`;let s=Math.min(...r.map(({confidence:a})=>a));for(let a of me.
filter(i=>i>=Math.min(n,s))){let i=r.filter(({confidence:o})=>o>=a),l=T(i).false_alarm_rate??1;if(!(i.length<b.aboveThreshold||l>ee))return`${a===n?"Keep":"Set"} \`min_confidence: ${a}\`: from there, ${_(
l)} of ${i.length} findings were dismissed.`}return`No threshold brings dismissals under ${_(ee)}. Better rules and learnings will help more.`}d(fe,"adviseOnThreshold");var ge=864e5;async function tt(e,{settings:n,redactor:r}){let a=(typeof n.since=="number"?new Date(Date.now()-n.since*ge):new Date(n.since)).toISOString().replace(/\.\d+/,""),i=(await Y(e,n.name,a)).map(
t=>z(t,a)),l=i.flatMap(({findings:t})=>t);await r.learn(l.map(({reason:t})=>t).join(`
`));let o=Z(i);return r.maskDeep({version:1,since:a,...o,...te(o,l,n),records:l})}d(tt,"buildReport");function rt(e){let n={kind:"issue",key:"escalation",title:"Second Look needs attention",body:`Thes\
e keep happening. The report has recommendations.

${e.problems.map(r=>`- ${r}`).join(`
`)}`,reopen:!1};return[{kind:"issue",key:"report",title:"Second Look report",body:K(e),reopen:!1},...e.problems.length>0?[n]:[],{kind:"notify",text:[`Second Look: ${N(e)}.`,...e.recommendations].join(
`
`)}]}d(rt,"planReport");async function nt(e,n,r){for(let s of e)await W(s,a=>X(n,r.settings.name,a),r)}d(nt,"postReport");export{be as a,N as b,K as c,Oe as d,tt as e,rt as f,nt as g};
