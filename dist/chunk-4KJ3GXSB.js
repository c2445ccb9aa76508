import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var SecretLintProfiler=class{perf;PerformanceObserver;observer;enabled;entries=[];measures=[];startMarkNames=new Set;executionPromises=[];constructor(options){this.perf=options.perf,this.PerformanceObserver=
options.PerformanceObserver,this.enabled=options.enabled??!0}get isEnabled(){return this.enabled}setEnabled(enabled){this.enabled!==enabled&&(this.enabled=enabled,enabled||this.stopObserving())}startObserving(){
let pattern=/(.*?)::end(\|\|.*)?/,observer=new this.PerformanceObserver(items=>{if(!this.enabled)return;items.getEntries().forEach(entry=>{if(entry.entryType==="mark"){let match=entry.name.match(pattern),
endIdentifier=match?match[1]:void 0,suffix=match&&match[2]?match[2]:"";if(endIdentifier){let startMarkName=`${endIdentifier}::start${suffix}`;this.startMarkNames.has(startMarkName)&&this.executionPromises.
push(Promise.resolve().then(()=>{this.perf.measure(endIdentifier+suffix,startMarkName,entry.name)}))}else this.startMarkNames.add(entry.name);this.entries.push(entry)}else entry.entryType==="measure"&&
this.measures.push(entry)})});observer.observe({entryTypes:["mark","measure"]}),this.observer=observer}stopObserving(){this.observer?.disconnect(),this.observer=void 0,this.entries.length=0,this.measures.
length=0,this.executionPromises.length=0,this.startMarkNames.clear()}mark(marker){this.enabled&&(this.observer||this.startObserving(),"id"in marker?this.perf.mark(`${marker.type}||${marker.id}`):this.
perf.mark(marker.type))}waifForExecutionPromises=()=>Promise.all(this.executionPromises).finally(()=>{this.executionPromises.length=0});async getEntries(){return await this.waifForExecutionPromises(),
this.entries}async getMeasures(){return await this.waifForExecutionPromises(),this.measures}};import perf_hooks from"node:perf_hooks";var NullPerformanceObserver=class{disconnect(){}observe(_options){}},secretLintProfiler=new SecretLintProfiler({perf:perf_hooks.performance,PerformanceObserver:perf_hooks.PerformanceObserver?perf_hooks.
PerformanceObserver:NullPerformanceObserver});export{SecretLintProfiler,secretLintProfiler};
