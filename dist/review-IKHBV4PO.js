import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as h}from"./chunk-C3AQDTYY.js";import{a as y}from"./chunk-N5B2DBWX.js";import"./chunk-WXMPXQ7G.js";import{b as k,c as a}from"./chunk-MHYFMB2K.js";import"./chunk-NU5T2JFB.js";
import"./chunk-5WGIJKNC.js";import"./chunk-533PQK3P.js";import"./chunk-H3GUWJBQ.js";import"./chunk-YXHZ27MT.js";import"./chunk-VWD6W6O4.js";import"./chunk-3GIBXIDX.js";
import"./chunk-ZXCKUKOZ.js";import"./chunk-ED4R5VWR.js";import{a as f}from"./chunk-6UEGFORK.js";import"./chunk-E3KXIQ7T.js";import{b as g,c as w}from"./chunk-F7ORFGCX.js";
import"./chunk-LNOVTY7L.js";import"./chunk-DBUKZFW3.js";import"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";import"./chunk-V3QD6MNL.js";import"./chunk-CXEDTIQ5.js";
import"./chunk-GS6TZCWT.js";import"./chunk-FGYASEMH.js";import"./chunk-VELK4FYG.js";import"./chunk-EFA2AB6B.js";import{a as i}from"./chunk-EL2KSAR6.js";var R={fork:"GitHub gives no secrets to this run, because the pull request comes from a fork. To review forks, run on `issue_comment` and have a maintainer comment `/second-look review` in the convers\
ation, or run on `workflow_run` or `pull_request_target`. See docs/forks.md.",dependabot:"GitHub gives only Dependabot secrets to this run. To review its pull requests, add the key under Settings > Se\
crets and variables > Dependabot, or run on `issue_comment` and comment `/second-look review`. See docs/forks.md."};async function A(t){let e=y(await f(),t.settings);if("skip"in e)return a("skipped",e.
skip);if(e.kind!=="comment")return b(e,t,async(n,o)=>{let{runReview:s}=await import("./review-Z4N2GZAV.js");return s(n,o)});let r=h(e.comment);return r?b({...e,needsOwnThread:r.name==="reply"},t,
async(n,o)=>{let{serveCommand:s}=await import("./serve-6VQ7DCUR.js");return s(r,e.comment,n,o)}):a("skipped","The comment is no command, and needs no answer.")}i(A,"reviewJob");async function b(t,e,r){
let{outsider:n}=t,{checksOnly:o}=e.settings,s=e.settings.provider==="openai"?w(e.settings):g(e.settings)!==void 0;if(n&&!o&&!s)return a("skipped",R[n]);let{withSubject:v}=await import("./with-subject-UKGXXG7R.js");
return v(t,e,async(m,c)=>{let u=n&&o?await S(m,c):c,p=await r(m,u),d=k(p,u.settings),O=p.writes.flatMap(l=>l.kind==="reply"?[l.body]:[]);return{...d,summary:[d.summary,...O].join(`

`)}})}i(b,"serve");async function S({forum:t},e){if(e.settings.dryRun)return e;try{return await t?.assertWritable(),e}catch{return e.signal.throwIfAborted(),e.log.warn("The token cannot post on this p\
ull request, so the findings are in the job summary only."),{...e,settings:{...e.settings,dryRun:!0}}}}i(S,"postIfAllowed");export{A as reviewJob};
