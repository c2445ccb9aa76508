import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{prettifyError,toJSONSchema}from"./chunk-F6XI6CAR.js";import{ModelError}from"./chunk-DTKOFFMQ.js";var UNSUPPORTED=["minimum","maximum","exclusiveMinimum","minLength","maxLength","maxItems","pattern"];function toJsonSchema(schema){let{$schema:_dialect,...json}=toJSONSchema(schema,{override:({jsonSchema})=>{
for(let keyword of UNSUPPORTED)delete jsonSchema[keyword]}});return json}function extractObjects(text){let objects=[],opening=/\{\s*"/g;for(let found=opening.exec(text);found;found=opening.exec(text)){
let end=endOfObject(text,found.index);if(end===void 0)break;opening.lastIndex=end;try{objects.push(JSON.parse(text.slice(found.index,end)))}catch{}}return objects}function endOfObject(text,start){let depth=0,
inString=!1;for(let at=start;at<text.length;at++){let character=text[at];if(character==='"')inString=!inString;else if(inString)at+=character==="\\"?1:0;else if(character==="{")depth++;else if(character===
"}"&&--depth===0)return at+1}}function answerReader(schema){return text=>{let attempts=extractObjects(text).map(object=>schema.safeParse(object)),[only,...others]=attempts.filter(attempt=>attempt.success);
if(only&&others.length===0)return only.data;let error=attempts[0]?.error;throw new ModelError("unanswered",`The model's answer could not be read: ${error?prettifyError(error):"it is not one JSON objec\
t"}.`)}}export{toJsonSchema,extractObjects,answerReader};
