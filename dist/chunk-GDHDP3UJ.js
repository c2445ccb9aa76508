import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{_enum,array,boolean,int,number,object,strictObject,string,unknown}from"./chunk-F6XI6CAR.js";var words=string().trim().min(1),title=words.max(200),body=words.max(6e4),number2=int().min(1).nullish(),REQUEST_INPUTS={"add-comment":strictObject({number:number2,body}),"add-labels":strictObject({number:number2,
labels:array(words).min(1)}),"create-issue":strictObject({title,body:body.min(20)}),"update-issue":strictObject({number:number2,status:_enum(["open","closed"]).nullish(),title:title.nullish(),body:body.
nullish(),operation:_enum(["append","prepend","replace","replace-island"]).nullish()}),"close-issue":strictObject({number:number2,body:body.nullish()}),"create-discussion":strictObject({title,body}),"\
create-pull-request":strictObject({title,body}),"create-pull-request-review-comment":strictObject({number:number2,path:words,line:int().min(1),start_line:int().min(1).nullish(),body}),"submit-pull-req\
uest-review":strictObject({number:number2,event:_enum(["COMMENT","REQUEST_CHANGES"]).nullish(),body}),noop:strictObject({message:body})},requestSchema=object({kind:string(),input:unknown(),edits:array(
object({path:string(),old:string(),new:string()})).optional(),commit:string().optional()}),agentPlanSchema=object({file:string(),status:_enum(["complete","partial","skipped","failed"]),summary:string(),
requests:array(requestSchema).max(2e3),screened:boolean(),cost_usd:number().min(0).nullable()});export{REQUEST_INPUTS,agentPlanSchema};
