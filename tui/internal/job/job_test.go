package job

import (
	"context"
	"testing"
)

func TestOnlyAJobThatWasGivenUpOnSaysThatItHasEnded(t *testing.T) {
	Start(func(context.Context) {}).Wait(Forever)
	if len(Ended()) > 0 {
		t.Error("a job that was waited for woke the loop")
	}
	gate := make(chan struct{})
	j := Start(func(context.Context) { <-gate })
	if j.Wait(0) {
		t.Fatal("it ended before its work")
	}
	close(gate)
	<-Ended()
	if !j.Wait(0) {
		t.Error("it woke the loop before it had ended")
	}
}
