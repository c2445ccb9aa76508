import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{_enum,array,discriminatedUnion,intersection,literal,number,object,string,unknown}from"./chunk-F6XI6CAR.js";var TRACE_VERSION=1,TRACE_FILE="trace.jsonl",tokens=object({input:number(),cacheRead:number(),cacheWrite:number(),output:number()}),timed={ms:number(),error:string().optional()},eventSchema=discriminatedUnion(
"type",[object({type:literal("start"),version:number(),task:string(),url:string().optional()}),object({type:literal("model"),...timed,purpose:string(),provider:string(),model:string(),maxTokens:number(),
system:string(),messages:array(object({role:_enum(["user","assistant"]),text:string()})),answer:string(),stop:string(),tokens,costUsd:number().nullable()}),object({type:literal("tool"),...timed,name:string(),
input:unknown(),result:string()}),object({type:literal("context"),changed:array(string()),related:array(string()),rules:array(string())}),object({type:literal("routing"),input:unknown()}),object({type:literal(
"finding"),id:string(),file:string(),line:number(),severity:string(),confidence:number(),title:string(),placement:string(),reason:string(),linksRemoved:array(string())}),object({type:literal("gate"),gate:string(),
held:string().nullable()}),object({type:literal("write"),...timed,kind:string(),items:number(),write:unknown()}),object({type:literal("refusal"),agent:string(),what:string(),why:string()}),object({type:literal(
"request"),url:string(),status:number().optional(),refused:string().optional(),error:string().optional()}),object({type:literal("warning"),message:string()}),object({type:literal("end"),status:string(),
headline:string(),exitCode:number(),why:string().optional()})]);function eventsOf(events,type){return events.filter(event=>event.type===type)}function sinceLastPlan(events){return events.slice(Math.max(
events.findLastIndex(({type})=>type==="routing"),0))}function parseEvents(text){let stamped=intersection(eventSchema,object({at:number()})),known=new Set(eventSchema.options.map(({shape})=>shape.type.
value)),events=[];for(let[index,line]of text.split(`
`).entries())try{let json=line.trim()===""?{}:JSON.parse(line);known.has(json.type)&&events.push(stamped.parse(json))}catch{events.push({type:"warning",message:`Line ${index+1} of the trace is damaged\
.`,at:events.at(-1)?.at??0})}return events}export{TRACE_VERSION,TRACE_FILE,eventsOf,sinceLastPlan,parseEvents};
