#!/usr/bin/env node
import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as k,b as T,c as v,d as b,e as m,f as i,h as f}from"./chunk-XG5UW3UU.js";import{a as E,c as C,d as w}from"./chunk-F4MACFYU.js";import"./chunk-IPZAFZEX.js";import{c as S}from"./chunk-2Z7HNF6U.js";
import"./chunk-GZRL2AQX.js";import"./chunk-7TPUK4X4.js";import"./chunk-F7ORFGCX.js";import"./chunk-ZBLGQEKS.js";import"./chunk-A6NI76KY.js";import"./chunk-LNOVTY7L.js";
import"./chunk-DBUKZFW3.js";import"./chunk-WTRCKKIT.js";import"./chunk-YBAUXUTI.js";import"./chunk-V3QD6MNL.js";import"./chunk-CXEDTIQ5.js";import"./chunk-GS6TZCWT.js";
import"./chunk-SREQYG6J.js";import{b as y,e as x}from"./chunk-EFA2AB6B.js";import{a as r}from"./chunk-EL2KSAR6.js";import{existsSync as L}from"node:fs";function N(e){let o=e.command("audit").description("Say what a run did and why, or how several runs differ.").argument("[runs...]","Trace folders, run ids or run addresses.").option("--last <count>","\
Show trends across the latest runs of the repository.").option("--repo <owner/name>","Default: the origin remote.").addOption(f("pretty","markdown","json")).action((t,n)=>q(t,n,i(o)));m(o,({key:t})=>t===
"githubToken")}r(N,"addAuditCommand");async function q(e,o,t){let{auditRun:n,flagDifferences:u,trendOf:g}=await import("./audit-UBD3BWUH.js"),a=(await J(e,o,t)).map(n),[s]=a;if(!s)throw new y("N\
ame a run: a trace folder, a run id or a run address. Or pass --last N.");let c=o.last===void 0?void 0:g(a);if(o.format==="json")return C({version:1,runs:a.map(l=>({...l,flags:u(s,l)})),trend:c});let[
{renderAudit:O,renderAudits:d},{safeLine:h}]=await Promise.all([import("./render-audit-J423STI2.js"),import("./safe-text-C27TQUG7.js")]),p=r(l=>o.format==="markdown"?h(l,[]):l.replaceAll(/\s+/g," "),
"quote");w(a.length===1?O(s,p):d(a,c,p))}r(q,"audit");async function J(e,{repo:o,last:t},{settings:n,signal:u}){let{readTrace:g}=await import("./read-trace-MK2TCNFY.js"),a=r(async d=>({...await import("./artifacts-GO6PNIQX.js"),
github:await(await import("./locate-HP72MHCU.js")).connectRepository(d,n,u)}),"remote"),s=[];for(let d of e){let[,h,p]=!L(d)&&/^(?:(.+)\/actions\/runs\/)?(\d+)(?:[/?#].*)?$/.exec(d)||[];if(p===void 0)
s.push(await g(d));else{let{github:l,fetchRunTraces:R}=await a(h??o);s.push(...await R(l,Number(p)))}}if(t===void 0)return s;if(!/^[1-9]\d{0,2}$/.test(t))throw new y(`--last cannot be "${t}". Expected\
 a number from 1 to 999.`);let{github:c,fetchLastTraces:O}=await a(o);return[...s,...await O(c,Number(t))]}r(J,"gatherTraces");var W=/model|depth|instructions|language|confidence|severity|^max(?!Daily)|price|window|timeout|key$|url$|provider|clude$/i;function A(e){let o=e.command("eval").description("Score a model, prompt or \
setting on labelled pull requests.").argument("[cases]","A JSON file of cases. Default: the twelve that come with Second Look.").option("--out <folder>","Where each result is kept. A run resumes from \
what is there.").option("--clones <folder>","Local clones of the repositories. Without one, a case is fetched.").option("--only <ids...>","Run these cases alone.").option("--prompts <folder>","Try the\
 prompt overrides in this folder.").option("--judge-model <id>","The model that says whether a finding and a label agree. Default: the reviewing one.").addOption(new v("--compare <folders...>","Compar\
e two finished runs instead.").conflicts("out")).addOption(f("markdown","json")).action((t,n)=>G(t,n,o));m(o,({key:t})=>W.test(t))}r(A,"addEvalCommand");async function G(e,o,t){let n=r((h,p)=>{o.format===
"json"?C(h):w(p)},"print"),[{compareRuns:u,scoreRun:g},{renderComparison:a,renderScore:s},{readJudged:c}]=await Promise.all([import("./score-ZF47RCCA.js"),import("./render-G5F7WT6D.js"),import("./store-PDZT7PIQ.js")]);
if(o.compare){let[h,p,...l]=o.compare;if(!h||!p||l.length>0)throw new y("--compare takes two folders, each the --out of a run.");let R=u(await c(h),await c(p));return n(R,a(R))}if(!o.out)throw new y("\
Name a folder for the results with --out.");let{runEval:O}=await import("./run-eval-O47GZ2A4.js"),d=g(await O({...o,cases:e,out:o.out},i(t)));n(d,s(d)),d.failed.length>0&&(process.exitCode=2)}r(G,"\
evaluate");var I=/Confidence$|^(inlineSeverity|maxComments|approve|approveMaxLines|requestChanges|failOn|notify)$/;function j(e){let o=e.command("replay").description("Route a run's recorded findings again, with\
 no network, and show what other settings would change.").argument("<trace>","A trace folder.").addOption(f("pretty","json")).action(async(t,{format:n})=>{let[{readTrace:u},{replay:g},{toResult:a}]=await Promise.
all([import("./read-trace-MK2TCNFY.js"),import("./replay-7VUXQNIF.js"),import("./result-VUZ7Q5IM.js")]),{report:s,changes:c}=g(await u(t),S(i(o).flags).values);n==="json"?C({version:1,changes:c,
result:a(s)}):w(c.join(`
`)||"Nothing would change.")});m(o,({key:t})=>I.test(t))}r(j,"addReplayCommand");function F(e){let o=e.command("report").description("Show what became of a repository's findings and approvals, and what they cost.").option("--repo <owner/name>","Default: the origin remote.").option(
"--post","Also keep the report in an issue, and call the webhook.").addOption(f("markdown","json","csv")).action(async t=>(await import("./run-report-XS5KKSIU.js")).report(t,i(o)));m(o,({key:t})=>["s\
ince","name","configDir","githubToken","notifyWebhook"].includes(t))}r(F,"addReportCommand");function D(e){let o=e.command("review").description("Review the current branch, uncommitted work included, a diff file, or a pull request.").addOption(new v("--base <ref>","Review against this branch \
or commit instead of the default branch.").conflicts("diffFile")).addOption(new v("--staged","Review only what is staged, as for a pre-commit hook.").conflicts(["base","diffFile"])).addOption(new v("-\
-pr <url|number>","Review a pull request on GitHub, or a merge request on GitLab.").conflicts(["base","staged","diffFile"])).option("--post","Post the review of --pr.").addOption(f("pretty","json","ma\
rkdown","sarif")).addHelpText("after",`
Exit code: 0 when it is done, 1 when --fail-on was hit, 2 when it failed.`).addOption(new v("--preview","Print what would be sent and its estimated cost, and call no model.").conflicts("format")).action(
async t=>(await import("./run-review-HHMVCDOU.js")).review(t,i(o)));m(o,({key:t})=>!["task","planFile","prNumber","since"].includes(t))}r(D,"addReviewCommand");function P(e){let o=e.command("init").description("Write a workflow, and a starting config.yml and architecture-rules.md. Nothing is overwritten.").option("--action <owner/repo@ref>","Where the workfl\
ow gets Second Look.","OWNER/second-look@v1").action(async({action:n})=>w(await(await import("./init-NTUPYGYO.js")).init(n,i(o)))),t=e.command("check-config").description("Check the settings, r\
ules and prompts in the working tree.").action(async()=>{let n=i(t);w(await(await import("./check-config-DX5FQOGS.js")).checkConfig(n.flags,n))});for(let n of[o,t])m(n,({key:u})=>u==="configDir")}r(P,"\
addSetupCommands");var M=[D,P,A,N,j,F],$=new T("second-look").description(b.description).version(b.version).exitOverride();for(let e of M)e($);process.stdout.on("error",e=>{if(e.code!=="EPIPE")throw e});try{await $.parseAsync()}catch(e){
e instanceof k||E.info(`error: ${x(e)}`),process.exitCode=e instanceof k&&e.exitCode===0?0:2}
