import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as f,c as h,e as v}from"./chunk-5NL7WODJ.js";import{g as m}from"./chunk-VWD6W6O4.js";import{a as o}from"./chunk-EL2KSAR6.js";function T(t){let{review:e,standing:s,threads:r=[],refusals:i,settings:a,view:l}=t,{pull:n}=l,d=i.anchors?new Map:t.anchors,p=f(e.findings,d,a,v(r)),w=m({review:e,findings:p,standing:s,settings:a,mayAct:n!==
void 0&&!i.verdict}),g=s.headMoved?["The pull request has moved on since the commit that was reviewed."]:[],u=[...e.notices,...g,...Object.values(i)],c={...e,notices:u,findings:p,decision:w},y=n&&S(e)?
h(c,{...t,pull:n,anchors:d,threads:r,headMoved:s.headMoved}):[];return{version:1,task:"review",pull:n,report:c,writes:y}}o(T,"planReview");function S({status:t,memory:e}){return t!=="skipped"||e.hasSummary||
e.paused}o(S,"hasSomethingToSay");export{T as a,S as b};
