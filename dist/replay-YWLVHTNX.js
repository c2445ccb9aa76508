import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{planReview}from"./chunk-MANHGNW7.js";import"./chunk-CFGODKEA.js";import"./chunk-33RCOWUJ.js";import"./chunk-BO4YCUIM.js";import{headline}from"./chunk-MVZSJAOL.js";
import"./chunk-5WGIJKNC.js";import"./chunk-ECSMYPUE.js";import{exitFor}from"./chunk-RR2GK2PJ.js";import"./chunk-BEP4325B.js";import"./chunk-Y6O5TUFG.js";import"./chunk-ZXWTED5X.js";
import"./chunk-JZHDT23H.js";import{orderThresholds}from"./chunk-DDW5Q2DX.js";import{eventsOf}from"./chunk-JFYYI3TB.js";import"./chunk-Y2NI5MOF.js";import"./chunk-UJQOKIKD.js";
import{settingsSchema}from"./chunk-T3AWRN6Z.js";import"./chunk-QNPX4TNY.js";import"./chunk-GCRVCLZN.js";import"./chunk-7ECRVK3X.js";import"./chunk-SXHC6WA5.js";import{InputError}from"./chunk-J7DWAV5D.js";
import"./chunk-7MCK5CV7.js";function replay({name,events},overrides){let recorded=eventsOf(events,"routing").at(-1)?.input;if(!recorded)throw new InputError(`${name} has nothing to replay: the run ended before it routed a review\
.`);let route=settings2=>{try{return planReview({...recorded,anchors:new Map(recorded.anchors),settings:settings2}).report}catch(cause){throw new InputError(`${name} is damaged: its record of the rout\
ing cannot be read.`,{cause})}},original={...settingsSchema.parse({}),...recorded.settings},settings=orderThresholds({...original,...overrides},overrides),[before,after]=[route(original),route(settings)],
change=(what,was,now)=>was===now?[]:[`${what}: ${was} \u2192 ${now}`],placements=new Map(eventsOf(events,"finding").map(({id,placement})=>[id,placement]));return{report:after,changes:[...change("Outco\
me",headline(before),headline(after)),...change("Exit code",exitFor(before,original.failOn).code,exitFor(after,settings.failOn).code),...after.findings.flatMap(({id,file,line,title,placement})=>change(
`${file}:${line} ${title}`,placements.get(id),placement))]}}export{replay};
