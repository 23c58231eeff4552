namespace soundcheck::minisail {}
