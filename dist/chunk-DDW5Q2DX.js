import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var THRESHOLDS=["proposeConfidence","minConfidence","actConfidence"];function findConflicts(chosen){return THRESHOLDS.flatMap((lower,at)=>THRESHOLDS.slice(at+1).filter(higher=>(chosen[lower]??0)>(chosen[higher]??
1)).map(higher=>[lower,higher]))}function orderThresholds(settings,chosen){let floor=chosen.proposeConfidence??0,ceiling=chosen.actConfidence??1,minConfidence=Math.min(Math.max(settings.minConfidence,
floor),ceiling);return{...settings,proposeConfidence:Math.min(settings.proposeConfidence,minConfidence),minConfidence,actConfidence:Math.max(settings.actConfidence,minConfidence)}}export{findConflicts,orderThresholds};
