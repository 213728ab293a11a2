package browsertest

import (
	"testing"

	"github.com/chromedp/chromedp"
)

func TestOpenRunsThePagesScript(t *testing.T) {
	ctx := Open(t, []byte(`<!doctype html><title>before</title><script>document.title = "after"</script>`))
	title, err := chromedp.Run(ctx, chromedp.Title())
	if err != nil {
		t.Fatal(err)
	}
	if title != "after" {
		t.Errorf("title = %q, want the one that the script set", title)
	}
}
