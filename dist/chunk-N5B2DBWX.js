import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as l}from"./chunk-WXMPXQ7G.js";import{b as d}from"./chunk-EFA2AB6B.js";import{a as s}from"./chunk-EL2KSAR6.js";var m=new Set(["push","schedule","workflow_dispatch"]),c=new Set(["issue_comment","pull_request_review_comment"]),k=new Set(["pull_request","pull_request_target"]),a={skip:"The pull request is closed."};
function w(r,{prNumber:t,diffFile:e}){let{name:n,pull_request:o,workflow_run:i}=r;if(c.has(n))return h(r);let u=p(r);if(t!==void 0)return{kind:"pull",number:t,outsider:u};if(o)return o.state==="closed"?
a:{kind:"pull",number:o.number,outsider:u};if(e!==void 0)return{kind:"diff",isWorkspaceTrusted:m.has(n)};if(n==="merge_group")return{skip:"A merge queue has no pull request to review."};if(i)return _(
i);throw new d(`The ${n} event names no pull request. Run on \`pull_request\`, or set \`pr_number\` or \`diff_file\`.`)}s(w,"readTrigger");function h(r){let{action:t,comment:e,issue:n,sender:o}=r,i=r.
pull_request??(n?.pull_request?n:void 0);if(!i)return{skip:"The comment is on an issue, not on a pull request."};if(t!=="created")return{skip:"Only a new comment counts, not an edited or deleted one."};
if(!e?.user||e.user.type==="Bot"||o?.type==="Bot")return{skip:"The comment is not from a person."};if(l(e.body))return{skip:"The comment is one of Second Look's own."};if(i.state==="closed")return a;let u=r.
pull_request?String(e.in_reply_to_id??e.id):void 0,f=e.path&&[e.path,e.line].filter(Boolean).join(":");return{kind:"comment",number:i.number,comment:{id:String(e.id),threadId:u,author:e.user.login,body:e.
body??"",place:f},outsider:p(r)}}s(h,"readComment");function _(r){if(!k.has(r.event))return{skip:"The workflow that ran was not started by a pull request."};let t=r.head_repository?.full_name.split("/")[0];
if(!t||!r.head_branch)return{skip:"The branch that the workflow ran on is gone."};let e=(r.pull_requests??[]).flatMap(n=>n?.number??[]);return{kind:"run",head:{sha:r.head_sha,label:`${t}:${r.head_branch}`,
numbers:e}}}s(_,"readRun");function p({name:r,sender:t,pull_request:e}){return e?[t,e.user].some(o=>o?.login==="dependabot[bot]")?"dependabot":e.head?.repo?.full_name!==e.base?.repo?.full_name&&r!=="p\
ull_request_target"?"fork":void 0:void 0}s(p,"findOutsider");export{w as a};
