package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// paceCollector lets the heap grow by 64 MB between collections, or by a third if that is more. Small studies then
// spend little time collecting, and large sheets little more memory than they hold. GOGC overrides it.
func paceCollector() {
	if os.Getenv("GOGC") == "" {
		pace(0)
	}
}

// pace sets the pace for a live heap, and again after the next collection.
func pace(live uint64) {
	const headroom, leastHeap, leastPercent = 64 << 20, 4 << 20, 33
	percent := 100 * headroom / max(live, leastHeap)
	debug.SetGCPercent(max(int(percent), leastPercent)) //nolint:gosec // it is at most 1600
	runtime.AddCleanup(new(*byte), func(struct{}) { pace(liveHeap()) }, struct{}{})
}

func liveHeap() uint64 {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	return live[0].Value.Uint64()
}
