import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as O,b as g,c as $,d as H}from"./chunk-WEOGHWQY.js";import{b as _}from"./chunk-T5VTM6GC.js";import{a as ne}from"./chunk-Q3OMJUHM.js";import{a as re}from"./chunk-LBZNP62D.js";
import{a as K,d as X}from"./chunk-LPWCELU2.js";import{b as h,c as p,e as ee,f as te}from"./chunk-I3EM4SH2.js";import{a as b}from"./chunk-HPMMC2BA.js";import{b as Z,d as J}from"./chunk-5NL7WODJ.js";
import{a as q,d as Q}from"./chunk-MLIUTQQB.js";import{a as U,b as I,d as Y}from"./chunk-WXMPXQ7G.js";import{a as z}from"./chunk-H3GUWJBQ.js";import{a as S}from"./chunk-C2T4KV5H.js";
import{c as v}from"./chunk-CXEDTIQ5.js";import{a as B,b as j,c as V}from"./chunk-EFA2AB6B.js";import{a as i}from"./chunk-EL2KSAR6.js";async function oe({octokit:e,at:t},r,n){try{let o=await p(e.rest.repos.getCollaboratorPermissionLevel({...t,username:r}),404);return o?.data.permission==="write"||o?.data.permission==="admin"}catch(o){
if(!(o instanceof h)||o.status!==403)throw o;return n.warn(`${r} is taken to have no write access, because GitHub would not say: ${o.said}`),!1}}i(oe,"askMayWrite");async function se({github:{octokit:e,
at:t},pull:r}){try{await e.rest.pulls.createReviewComment({...t,pull_number:r.number,body:"",commit_id:"",path:""})}catch(n){if(!(n instanceof h))throw n;if(n.status!==403||!/not accessible by/i.test(
n.said))return;throw new B("The token cannot post on this pull request. Give the job the permission `pull-requests: write`, or set `dry_run`.",{cause:n})}}i(se,"assertWritable");var Le=`query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved resolvedBy { login } comments(first: 1) { nodes { fullDatabaseId ${O} } } }
      }
    }
  }
}`;function C({github:{octokit:e,at:t},pull:r}){return e.paginate(e.rest.pulls.listReviewComments,{...t,pull_number:r.number,per_page:100})}i(C,"listReviewComments");async function k(e){let[t,r]=await Promise.
all([C(e),e.ownLogin()]),n=new Map(ae(t,r,e.name).map(s=>[s.findingId,s]));if(n.size===0)return[];let o=new Map((await Ie(e)).map(s=>[s.comments.nodes[0]?.fullDatabaseId,s]));return[...n.values()].map(
s=>{let m=o.get(String(s.root.id)),a=m?.comments.nodes[0];return{...s,node:m,...a&&$(a,r)&&{outcome:void 0}}})}i(k,"listOwnThreads");async function ie(e,t){let[r,n]=await Promise.all([C(e),e.ownLogin()]),
o=ae(r,n,e.name).find(({root:s})=>String(s.id)===t);if(o)return{findingId:o.findingId,comments:[o.root,...o.replies].map(s=>({id:String(s.id),author:s.user?.login,isOurs:g(s,n,e.name)!==void 0,body:s.
body}))}}i(ie,"readDiscussion");function ae(e,t,r){let n=new Map;for(let o of e.toSorted((s,m)=>s.id-m.id)){let s=g(o,t,r);o.in_reply_to_id?n.get(o.in_reply_to_id)?.replies.push(o):s?.kind==="finding"&&
n.set(o.id,{...Y(s.payload),root:o,replies:[]})}return[...n.values()]}i(ae,"groupThreads");async function Ie({github:e,pull:t,log:r}){let n=[],o=null;do{let s={...e.at,number:t.number,after:o},m=await _(
e,Le,s);if("failure"in m){r.warn(`Resolved threads may count as open, because GitHub would not list them: ${m.failure}`);break}let a=m.data.repository.pullRequest.reviewThreads;n.push(...a.nodes.filter(
u=>u!==null)),o=a.pageInfo.hasNextPage?a.pageInfo.endCursor:null}while(o!==null);return n}i(Ie,"listNodes");var Se="mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }";function me(e){let{github:t,name:r,log:n}=e,o,s=!0;async function m({node:a}){if(!s||!a||a.isResolved)return;
let u=await _(t,Se,{id:a.id});"failure"in u&&(s=!1,n.info(`Closed findings are marked in their comments, but their threads stay unresolved: ${u.failure}. Resolving needs the permission \`contents: writ\
e\`.`))}return i(m,"resolve"),{forget(){o=void 0},async close(a){o??=await k(e);let u=o.find(({findingId:f})=>f===a.findingId);if(!u||Oe(u,a))return;let d=ne(u.root.body,r,a),c=t.octokit.rest.pulls.updateReviewComment(
{...t.at,comment_id:u.root.id,body:d});await p(c,404)&&(Object.assign(u,{outcome:a.outcome,byAuthor:a.byAuthor,root:{...u.root,body:d}}),await m(u))}}}i(me,"createThreadCloser");function Oe(e,t){return e.
outcome===t.outcome&&(t.byAuthor||!e.byAuthor)}i(Oe,"isRecorded");var $e=300;async function M(e,t){let r=[];for(let n of t){let{findingId:o,root:s,outcome:m}=n,a=await Ne(e,n);r.push({findingId:o,file:s.path,span:He(s),outcome:m,closure:a})}return r}i(M,"readThreads");
function ue(e){return e.flatMap(({findingId:t,outcome:r,root:n})=>{let o=!r&&de(n),s=n.side==="LEFT"?"old":"new";return o?[{findingId:t,path:n.path,side:s,...o,body:n.body}]:[]})}i(ue,"listOpenComment\
s");function He(e){return e.side==="LEFT"?void 0:de(e)}i(He,"spanOf");function de({line:e,start_line:t,original_start_line:r}){let n=r?t:e;return n&&e?{line:n,endLine:e}:void 0}i(de,"linesOf");async function Ne(e,t){
let r=await e.ownLogin(),n=t.replies.filter(c=>!g(c,r,e.name)),o=await Ge(e,t,n),s=t.node?.isResolved?t.node.resolvedBy?.login:void 0,a=[{how:"resolved",by:t.outcome!==void 0&&(s===r||`${s}[bot]`===r)?
void 0:s},...(await xe(e,t.root)).map(c=>({how:"downvoted",by:c}))];for(let{how:c,by:f}of a)f&&await e.mayWrite(f)&&o.push({how:c,by:f,byAuthor:f===e.author});let u=o.find(({byAuthor:c})=>!c)??o[0],d=u&&
n.findLast(({user:c})=>c?.login===u.by)?.body.trim();return u&&d?{...u,reason:v(d,$e)}:u}i(Ne,"findClosure");async function Ge({author:e,mayWrite:t},{outcome:r,byAuthor:n},o){if(r!=="dismissed"&&r!=="\
withdrawn")return[];if(n)return[{how:r,by:e??"the author",byAuthor:n}];for(let{user:s}of o.toReversed())if(s&&s.login!==e&&await t(s.login))return[{how:r,by:s.login,byAuthor:n}];return[{how:r,by:"a ma\
intainer",byAuthor:n}]}i(Ge,"readRecorded");async function xe({github:{octokit:e,at:t}},{id:r,reactions:n}){if(!n?.["-1"])return[];let o=e.paginate(e.rest.reactions.listForPullRequestReviewComment,{...t,
comment_id:r,content:"-1",per_page:100});return(await p(o,404)??[]).flatMap(({user:s})=>s?.login??[])}i(xe,"listDownvoters");async function ce(e){let{octokit:t,at:r}=e,n={...r,since:`${q()}T00:00:00Z`,per_page:100},[o,...s]=await Promise.all([H(e),t.paginate(t.rest.issues.listCommentsForRepo,n),t.paginate(t.rest.pulls.listReviewCommentsForRepo,
n)]);return s.flat().reduce((m,{user:a,body:u})=>m+(a?.login===o?Q(u??"")[q()]??0:0),0)}i(ce,"readSpentToday");var De=`query ($id: ID!) { node(id: $id) { ... on IssueComment { ${O} } } }`;function A({github:{octokit:e,at:t},pull:r}){return e.paginate(e.rest.issues.listComments,{...t,issue_number:r.number,per_page:100})}
i(A,"listConversation");function N({payload:e}){return e.split(".",1).join("")}i(N,"commitOf");async function le(e){let t=await pe(e);if(!t)return;let{marker:r}=t,n=N(r);return r.payload===n||await qe(
e,t)?r:{...r,payload:n}}i(le,"recallSummary");async function fe(e,t,r){let{github:n,pull:o,log:s}=e,{octokit:m,at:a}=n,u=await pe(e);if(u){if(await Me(e,N(u.marker),r)){s.info("A newer commit has been\
 reviewed meanwhile, so its summary stays.");return}let d=m.rest.issues.updateComment({...a,comment_id:u.id,body:t});if(await p(d,403,404))return}await m.rest.issues.createComment({...a,issue_number:o.
number,body:t})}i(fe,"upsertSummary");async function pe(e){let[t,r]=await Promise.all([A(e),e.ownLogin()]);return t.flatMap(n=>{let o=g(n,r,e.name);return o?.kind==="summary"?[{...n,marker:o}]:[]}).at(
-1)}i(pe,"findSummary");async function qe({github:e,ownLogin:t,log:r},n){if(n.updated_at===n.created_at)return!0;let o=await _(e,De,{id:n.node_id});return"failure"in o?(r.warn(`The summary's state is \
set aside, because GitHub would not say who edited it: ${o.failure}`),!1):o.data.node&&!$(o.data.node,await t())?!0:(r.warn("The summary's state is set aside, because someone else edited the comment."),
!1)}i(qe,"isIntact");async function Me({github:e,pull:t},r,n){if(r===t.head)return!1;let{data:o}=await e.octokit.rest.pulls.get({...e.at,pull_number:t.number});return o.head.sha===t.head?!1:r===o.head.
sha||r!==n}i(Me,"isNewer");async function ge(e,t,r){let{github:n,pull:o,name:s}=e,{octokit:m,at:a}=n,u=t.threadId?C(e):A(e),[d,c]=await Promise.all([u,e.ownLogin()]);if(d.map(w=>g(w,c,s)).some(w=>w?.kind==="reply"&&w.payload===
t.id))return;let R=U("reply",s,t.id),y=v(r.startsWith(R)?r:`${R}
${r}`,Z);if(t.threadId){let w={pull_number:o.number,comment_id:Number(t.threadId)};await m.rest.pulls.createReplyForReviewComment({...a,...w,body:y})}else await m.rest.issues.createComment({...a,issue_number:o.
number,body:y})}i(ge,"postReply");async function he({github:{octokit:e,at:t},log:r},{to:n,reaction:o}){let{createForIssueComment:s,createForPullRequestReviewComment:m}=e.rest.reactions,a={...t,comment_id:Number(
n.id),content:o};try{await(n.threadId?m(a):s(a))}catch(u){if(!(u instanceof h))throw u;r.info(`The comment could not be acknowledged with a reaction: ${u.said}`)}}i(he,"postReaction");var Ae={approve:"APPROVE",request_changes:"REQUEST_CHANGES",comment:"COMMENT"},be={approve:"APPROVED",request_changes:"CHANGES_REQUESTED"},we={old:"LEFT",new:"RIGHT"},Pe="GitHub refused the inline com\
ments, so the findings are listed here.";function W({github:{octokit:e,at:t},pull:r}){return e.paginate(e.rest.pulls.listReviews,{...t,pull_number:r.number,per_page:100})}i(W,"listReviews");async function ve(e){
let[t,r]=await Promise.all([W(e),e.ownLogin()]),n=t.filter(({state:s})=>s!=="COMMENTED"&&s!=="PENDING"),o=n.findLast(s=>g(s,r,e.name));return{changesRequestedBy:We(n,r),ownVerdict:["approve","request_\
changes"].find(s=>be[s]===o?.state)}}i(ve,"readVerdicts");function We(e,t){let r=new Map;for(let{user:n,state:o,body:s}of e)n?.login===t&&I(s)!==void 0||n?.type==="Bot"||(n||o==="CHANGES_REQUESTED")&&
r.set(n?.login??"a deleted account",o);return[...r].filter(([,n])=>n==="CHANGES_REQUESTED").map(([n])=>n)}i(We,"listChangeRequesters");async function Re(e,{verdict:t,message:r}){let{octokit:n,at:o}=e.
github;for(let s of await ye(e,t))try{await n.rest.pulls.dismissReview({...o,pull_number:e.pull.number,review_id:s,message:r})}catch(m){if(!(m instanceof h)||![403,404,422].includes(m.status??0))throw m;
if(!(await ye(e,t)).includes(s))continue;let a=t==="approve"?"approval":"request for changes";throw new b("lift",`Second Look's earlier ${a} no longer holds, but GitHub refused to dismiss it. Someone \
who may dismiss reviews on this branch should do so.`,{cause:m})}}i(Re,"liftVerdict");async function ye(e,t){let[r,n]=await Promise.all([W(e),e.ownLogin()]);return r.filter(o=>o.state===be[t]&&g(o,n,e.
name)).map(({id:o})=>o)}i(ye,"listStanding");async function _e(e,t){let[r,n]=await Promise.all([W(e),e.ownLogin()]),o=Be(r,n,t);if(o?.state==="DISMISSED"&&t.verdict!=="comment")throw new b("verdict","\
The same verdict on this commit was dismissed, so it is not repeated.");if(o)return Fe(e,o,t);let{github:s,pull:m,log:a}=e,u=r.find(d=>d.state==="PENDING"&&g(d,n,e.name));if(u){let d={...s.at,pull_number:m.
number,review_id:u.id};await p(s.octokit.rest.pulls.deletePendingReview(d),404)}try{await s.octokit.rest.pulls.createReview({...s.at,pull_number:m.number,commit_id:m.head,event:Ae[t.verdict],body:t.body,
comments:t.comments.map(je)})}catch(d){if(!(d instanceof h)||d.status!==422)throw d;let c=Ve(d,t);if(c)throw c;a.warn(`GitHub refused the review, so the findings are in the summary only: ${d.said}`)}}
i(_e,"submitReview");async function Fe(e,{id:t},r){if(r.comments.length===0)return;if(!(await C(e)).some(o=>o.pull_request_review_id===t))throw new b("anchors",Pe)}i(Fe,"assertCommentsLanded");function Be(e,t,r){
let n=I(r.body);return e.findLast(({user:o,body:s,state:m})=>{let a=I(s);return o?.login===t&&m!=="PENDING"&&a?.name===n?.name&&a?.payload===n?.payload})}i(Be,"findPosted");function je({path:e,side:t,
line:r,endLine:n,body:o}){let s=r<n&&{start_line:r,start_side:we[t]};return{path:e,body:o,line:n,side:we[t],...s}}i(je,"toComment");function Ve(e,t){let r={cause:e};if(/one pending review/i.test(e.said))
return new b("review","The token's account has a pending review here, so the findings are listed in the summary. Submit or discard that review, and the next run posts the comments.",r);if(t.verdict!==
"comment"&&/not permitted to approve/i.test(e.said)){let n='"Allow GitHub Actions to create and approve pull requests"';return new b("verdict",`GitHub refused the approval. Turn on ${n} in the reposit\
ory's settings.`,r)}return t.verdict!=="comment"&&/your own pull request/i.test(e.said)?new b("verdict","GitHub refused the verdict, because the token belongs to the pull request's author.",r):t.comments.
length===0?t.verdict==="comment"?void 0:new b("verdict",`GitHub refused the verdict: ${e.said}`,r):new b("anchors",Pe,r)}i(Ve,"asRefusal");function Ce(e){let{github:t,pull:r,author:n,draft:o,fork:s,open:m,log:a}=e,u,d={...e,ownLogin:i(()=>u??=H(t),"ownLogin"),mayWrite:S(l=>oe(t,l,a))},c=Ue(d),f=me(d),R,y=[],w=i(l=>l.kind==="close"?f.close(
l):(f.forget(),l.kind==="review"?_e(d,l):l.kind==="lift"?Re(d,l):l.kind==="reply"?ge(d,l.to,l.body):l.kind==="react"?he(d,l):fe(d,l.body,R)),"applyOnce");return{pull:r,author:n,draft:o,fork:s,open:m,assertWritable:i(
()=>se(d),"assertWritable"),spentToday:i(()=>ce(t),"spentToday"),readThread:i(l=>ie(d,l),"readThread"),async recall(){let[l,T]=await Promise.all([le(d),k(d)]);return R=l&&N(l),y=l?J(l):[],{summary:l,threads:await M(
d,T)}},async observe(){f.forget();let[{changesRequestedBy:l,ownVerdict:T},P]=await Promise.all([ve(d),k(d),c]),G=await M(d,P),{data:E}=await t.octokit.rest.pulls.get({...t.at,pull_number:r.number});return{
standing:{draft:E.draft??!1,fork:s,headMoved:E.head.sha!==r.head,changesRequestedBy:l},anchors:await c,threads:G,ownVerdict:T,owed:y,openComments:ue(P)}},apply:i(l=>ee(()=>w(l),t.signal),"apply")}}i(Ce,
"createForum");async function Ue({github:e,pull:t,log:r}){let{octokit:n,at:o}=e;try{let s=await n.paginate(n.rest.pulls.listFiles,{...o,pull_number:t.number,per_page:100});return new Map(s.map(({filename:m,
patch:a})=>[m,K(a??"")]))}catch(s){r.warn(`Comments are placed by our own diff, because GitHub did not list its files. ${V(s)}`);return}}i(Ue,"readAnchors");var Ye=3,ze=256,Qe=4e3,Ze=16e3,Je=20,Ke=/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?[ \t]+(?:([\w.-]+\/[\w.-]+)?#|(https?:\/\/\S{1,300}?)\/issues\/)([1-9]\d{0,8})\b/gi,Xe=new Set(["paragraph","headi\
ng","emphasis","strong"]);async function Te(e,t,r){let n=et(t,e.address).slice(0,Ye);return(await Promise.all(n.map(s=>tt(e,s,r)))).filter(s=>s!==void 0)}i(Te,"readLinkedIssues");function et(e,{serverUrl:t,
owner:r,repo:n}){if(!/#\d|\/issues\/\d/.test(e))return[];let o=[`${r}/${n}`,`${t}/${r}/${n}`].map(u=>u.toLowerCase()),s=`${e}
`.lastIndexOf(`
`,Ze),a=[...ke(z(e.slice(0,s+1))).matchAll(Ke)].flatMap(([,u,d,c])=>{let f=(u??d)?.toLowerCase();return f===void 0||o.includes(f)?[Number(c)]:[]});return[...new Set(a)]}i(et,"findClosedNumbers");function ke(e,t=0){
return e.type==="text"?e.value:e.type==="link"?e.url:!("children"in e)||t>Je?`
`:e.children.map(r=>ke(r,t+1)).join(Xe.has(e.type)?"":`
`)}i(ke,"proseOf");async function tt({octokit:e,at:t},r,n){let o=`#${r}`;try{let{data:s}=await e.rest.issues.get({...t,issue_number:r}),m=s.repository_url.toLowerCase().endsWith(`/${t.owner}/${t.repo}`.
toLowerCase());return s.pull_request||!m?void 0:{reference:o,title:v(s.title,ze),body:v(s.body??"",Qe)}}catch(s){if(!(s instanceof h))throw s;let m=s.status===403?" Give the job the permission `issues\
: read`.":"";n.info(`The review goes on without issue ${o}, which could not be read: ${s.said}.${m}`);return}}i(tt,"readIssue");async function Ee({octokit:e,at:t},r,n){try{let{data:o}=await e.rest.repos.listCommits({...t,sha:r,path:n,per_page:10});return{commits:o.map(({sha:m,commit:a})=>({id:m,date:a.committer?.date?.slice(0,
10)??"",subject:a.message.split(/\r?\n/,1).join("")})),isPartial:!1}}catch(o){if(!(o instanceof h))throw o;return}}i(Ee,"askHistory");async function Lr({github:e,number:t,name:r,workspace:n,log:o,signal:s}){let{octokit:m,at:a,address:u}=e,d=`${a.owner}/${a.repo}`,c=(await p(m.rest.pulls.get({...a,pull_number:t}),404))?.data;if(!c)throw new j(
`${d} has no pull request ${t} that this token can see. Check \`pr_number\` and \`github_token\`.`);let f=c.head.sha,y=(await p(m.rest.git.getRef({...a,ref:`heads/${c.base.ref}`}),404))?.data.object.sha??
c.base.sha,w=c.merged?c.base.sha:y,l=`${u.serverUrl}/${d}`,T={remote:{url:`${l}.git`,authorization:`Basic ${btoa(`x-access-token:${u.token}`)}`},head:f,base:w,also:y,askMergeBase:i(async()=>{let L=m.rest.
repos.compareCommitsWithBasehead({...a,basehead:`${w}...${f}`,per_page:1});return(await p(L,404,422,500,502,503,504))?.data.merge_base_commit.sha},"askMergeBase"),workspace:n,signal:s},P=await te(()=>re(
T),s),G={repository:d,number:t,head:f,mergeBase:P.mergeBase,url:`${l}/pull/${t}`,blobUrl:`${l}/blob`},E=c.head.repo?.full_name!==c.base.repo.full_name,x=X(P.repository,P.mergeBase,f),F=c.body??"";return{
title:c.title,description:F,trusted:P.repository.tree(y),...x,history:S(async L=>{let D=await x.history(L);return D.isPartial?await Ee(e,P.mergeBase,L)??D:D}),linkedIssues:i(()=>Te(e,F,o),"linkedIssue\
s"),forum:Ce({github:e,pull:G,name:r,author:c.user?.login,draft:c.draft??!1,fork:E,open:c.state==="open",log:o})}}i(Lr,"openPullSubject");export{oe as a,Lr as b};
