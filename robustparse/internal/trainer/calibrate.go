package trainer

func (t *Trainer) calibrate() error { return nil }
