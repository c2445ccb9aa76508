import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as c,b as d}from"./chunk-NU5T2JFB.js";import{a as f,e as l}from"./chunk-533PQK3P.js";import{a as p,b as u}from"./chunk-YXHZ27MT.js";import{n as m}from"./chunk-3GIBXIDX.js";
import{a}from"./chunk-ED4R5VWR.js";import{d as s}from"./chunk-6UEGFORK.js";import{a as n}from"./chunk-EL2KSAR6.js";function O(t){return{result:p(t.report),plan:t}}n(O,"planFiles");function g(t,i){let{report:e}=t,{status:o,notices:r}=e,y=i.dryRun?["This was a dry run: nothing was posted."]:[];return{outputs:{status:o,
verdict:e.decision.verdict,risk_score:e.assessment?.riskScore,confidence:e.assessment?.confidence,findings_count:e.findings.filter(m).length,cost_usd:e.usage.costUsd?.toFixed(4)},files:O(t),summary:l(
{...e,notices:[...y,...r]},c(t.pull,i,s()),{limit:a,briefInline:!1}),headline:f(e),notice:o==="skipped"?r.join(`
`):void 0,warning:o==="partial"?["The review is partial.",...r].join(`
`):void 0,exit:u(e,i.failOn)}}n(g,"planOutcome");function _(t,i){return g(d(t,i),{allowedDomains:[],dryRun:!1,failOn:"never"})}n(_,"emptyOutcome");export{O as a,g as b,_ as c};
