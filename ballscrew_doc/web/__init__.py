"""The local web page. `server` answers the browser, and hands all that calculates to `jobs` in other processes."""
