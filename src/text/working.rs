//! The steps from an input to the value that is judged.

sentences! {
    at_flange(level) = "At the antenna flange: {level}.";
    after_loss(power, loss, level) = "{power} dBW less {loss} dB of line loss gives {level} at the antenna flange.";
    from_on_axis(eirp, gain, level) = "{eirp} dBW on the axis less {gain} dBi of peak gain gives {level} at the antenna flange.";
    plus_gain(place, gain, level) = "Adding the gain at {place}, {gain} dBi, gives {level}.";
    level_at(place, level) = "The level at {place} is {level}.";
    converted(carrier, to, from, step, level) = "For a flat carrier of {carrier} kHz, adding 10 log({to} / {from}) = {step} dB gives {level}.";
    mask_at(place, level) = "The mask at {place} is {level}.";
    horizon_lies(from, to, place) = "With the tracking error, the horizon lies {from}° to {to}° off the axis. The pattern is highest there at {place}.";
}
