import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{h as l}from"./chunk-VWD6W6O4.js";import{a as u}from"./chunk-CXEDTIQ5.js";import{a as c}from"./chunk-EL2KSAR6.js";var a=1;function m(t){let{assessment:o,usage:s}=t;return{version:a,status:t.status,verdict:t.decision.verdict,risk_score:o?.riskScore??null,confidence:o?.confidence??null,summary:o?.summary??t.notices.
join(`
`),notices:t.notices,notes:t.notes,would_approve:t.decision.wouldApprove,held_gates:t.decision.held,findings:t.findings.map(e=>({id:e.id,file:e.file,line:e.line,end_line:e.endLine,side:e.side,quote:e.
quote,severity:e.severity,category:e.category,confidence:e.confidence,title:e.title,description:e.description,suggestion:e.fix?e.suggestion:null,rule:e.rule,source:e.source,verification:e.verification??
null,evidence:e.evidence??null,placement:e.placement,reason:e.reason})),fixed:t.fixed.map(({id:e,file:i,title:n})=>({id:e,file:i,title:n})),files:t.files.map(({path:e,state:i,reason:n})=>({path:e,reviewed:i===
"reviewed",reason:n})),usage:{model:t.model,requests:s.requests,input_tokens:s.input,cache_read_tokens:s.cacheRead,cache_write_tokens:s.cacheWrite,output_tokens:s.output,cost_usd:s.costUsd===null?null:
Number(s.costUsd.toFixed(6)),seconds:Number(t.seconds.toFixed(1))}}}c(m,"toResult");function p(t,o){if(t.status==="failed")return{code:2,why:t.notices.join(`
`)};let s=l(t.findings,o);return s.length>0?{code:1,why:`${u(s.length,"open finding")} at or above \`fail_on: ${o}\`.`}:t.status==="partial"&&o!=="never"?{code:1,why:"The review is partial, so `fail_o\
n` cannot vouch for the change."}:{code:0}}c(p,"exitFor");export{m as a,p as b};
