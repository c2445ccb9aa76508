import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{c as u,d as h}from"./chunk-WT27KQUY.js";import{a as l}from"./chunk-DRSJROIM.js";import{f as p}from"./chunk-VELK4FYG.js";import{a as s}from"./chunk-EL2KSAR6.js";var _=50;function v(t){return{async send(n,o){let e=x(n);try{return await f(t,e,o)}catch(r){if(!(r instanceof l)||!u(r))throw r;return f(t,k(e),o)}}}}s(v,"messagesProvider");async function f(t,n,{signal:o,
onStart:e}){let r=t.messages.stream(n,{signal:o}),a,m=0,i=0;r.on("streamEvent",(c,d)=>{a=d,i=performance.now(),c.type==="message_start"&&(m=i,e?.())});try{return S(await r.finalMessage())}catch(c){throw h(
c,{model:n.model,promptSize:p(JSON.stringify(n)),billed:a&&g(a,i-m,n.max_tokens)})}}s(f,"streamReply");function g({usage:t,content:n},o,e){let r=Math.max(p(JSON.stringify(n)),Math.ceil(o/1e3*_));return{
...y(t),output:Math.max(t.output_tokens,Math.min(r,e))}}s(g,"estimateBill");function k(t){let n=t.messages.flatMap(o=>{if(o.role!=="assistant"||typeof o.content=="string")return[o];let e=o.content.filter(
({type:r})=>!r.endsWith("thinking"));return e.length>0?[{...o,content:e}]:[]});return{...t,messages:n}}s(k,"withoutThinking");function x(t){let n=t.tools.map(({name:o,description:e,inputSchema:r})=>({
name:o,description:e,input_schema:{...r,type:"object"}}));return{model:t.model,max_tokens:t.maxTokens,system:t.system,messages:t.turns.map(M),...t.answerSchema&&{output_config:{format:{type:"json_sche\
ma",schema:t.answerSchema}}},...n.length>0&&{tools:n},...n.length>0&&!t.mayCallTools&&{tool_choice:{type:"none"}}}}s(x,"toParams");function M(t){return t.role==="user"?{role:"user",content:t.parts.map(
A)}:{role:"assistant",content:t.reply.native}}s(M,"toMessage");function A(t){let n=t.cache?{cache_control:{type:"ephemeral"}}:{};return t.kind==="text"?{type:"text",text:t.text,...n}:{type:"tool_resul\
t",tool_use_id:t.callId,content:t.text,is_error:t.isError,...n}}s(A,"toBlock");var P={max_tokens:"cut-off",model_context_window_exceeded:"cut-off",pause_turn:"paused",refusal:"refused"};function S({content:t,
stop_reason:n,usage:o}){return{text:t.flatMap(e=>e.type==="text"?[e.text]:[]).join(""),toolCalls:t.flatMap(e=>e.type==="tool_use"?[{id:e.id,name:e.name,input:e.input}]:[]),stop:(n&&P[n])??"finished",tokens:y(
o),native:t.filter(e=>e.type!=="text"||e.text.trim()!=="")}}s(S,"toReply");function y(t){return{input:t.input_tokens,cacheRead:t.cache_read_input_tokens??0,cacheWrite:t.cache_creation_input_tokens??0,
output:t.output_tokens}}s(y,"toTokens");export{v as a};
